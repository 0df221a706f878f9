"""Help, usage errors and exit statuses."""
import os
import re
import unittest

from program import expecting, failure, lexicon, lexkb, rows_of, sample, scratch, start, tsv, usage_error


def commands(*path):
    """Every command and operation that the help leads to, with its own help."""
    text = lexkb(*path, "--help")
    listing = re.search(r"^Commands.*\n((?:  .*\n)+)", text, re.MULTILINE)
    if not listing:
        yield " ".join(("lexkb", *path)), text
        return
    for line in listing[1].splitlines():
        yield from commands(*path, line.split()[0])


class Help(unittest.TestCase):
    def test_every_command_has_usage_styles_and_an_example(self):
        helps = dict(commands())
        self.assertIn("lexkb lookup", helps)
        for call, text in helps.items():
            with self.subTest(call):
                for part in (f"Usage: {call} ", "--tsv", "--json"):
                    self.assertIn(part, text)
                self.assertIn(call, text.partition("\nExample:\n")[2])

    def test_help_is_also_a_word(self):
        self.assertEqual(lexkb("help", "lookup"), lexkb("lookup", "-h"))

    def test_version(self):
        self.assertRegex(lexkb("--version"), r"^lexkb \d+\.\d+\.\d+\n$")


class Usage(unittest.TestCase):
    def test_errors_name_their_cause(self):
        for args, cause in (
            ((), "COMMAND is missing"),
            (("lokup",), '"lokup"'),
            (("lookup", "kb"), "WORD is missing"),
            (("lookup", "kb", "a", "--fast"), '"--fast"'),
            (("lookup", "kb", "a", "--where"), "--where"),
            (("lookup", "kb", "a", "--where", "true", "--where", "true"), "--where"),
            (("lookup", "kb", "a", "--tsv", "--json"), "exclude each other"),
            (("info", "kb", "more"), '"more"'),
            (("export", "kb", "--format", "pdf"), "lkb-xml"),
            (("export", "kb", "--format", "lkb-xml"), "--out"),
            (("export", "kb", "--out", "folder"), "--out"),
        ):
            with self.subTest(args):
                self.assertRegex(usage_error(*args), f"^lexkb: .*{cause}.*\nUsage: ")

    def test_options_stand_anywhere(self):
        self.assertEqual(rows_of(lexkb("lookup", "--tsv", sample(), "ploile")), tsv("lookup", sample(), "ploile"))

    def test_two_dashes_end_the_options(self):
        kb = lexicon(("-ul", "-ul", "[class: article]"))
        self.assertEqual(lexkb("lookup", kb, "--tsv", "--", "-ul", "--help", "--"),
                         "-ul\t-ul\t[class: article]\n--help\t\t\n--\t\t\n")


class Faults(unittest.TestCase):
    def test_a_missing_file_is_named_and_not_made(self):
        absent = scratch("absent.lkb")
        self.assertRegex(failure("lookup", absent, "a"), "^lexkb: .*absent.lkb")
        self.assertFalse(absent.exists())

    def test_a_bad_tree_names_its_option(self):
        self.assertIn("--where: ", failure("lookup", sample(), "a", "--where", "[case"))

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_full_disk_fails(self):
        for args in (("lookup", sample(), "ploile"), ("export", sample()), ("--help",)):
            with self.subTest(args), open("/dev/full", "wb") as full:
                self.assertIn("standard output: ", expecting(1, *args, stdout=full).stderr)

    def test_a_closed_pipe_ends_quietly(self):
        for style in ("--tsv", "--json"):
            with self.subTest(style), start("export", sample(), style) as process:
                process.stdout.close()
                self.assertEqual((process.stderr.read(), process.wait()), (b"", 0))


if __name__ == "__main__":
    unittest.main()
