"""What `annotate` reads and writes."""
import gzip
import json
import select
import unittest
from urllib.parse import unquote

from program import TIMEOUT, failure, lexicon, lexkb, rows_of, scratch, start, tsv, usage_error, write

KB = lexicon(
    ("ploile", "ploaie", "[class: noun][number: plural]"),
    ("vin", "veni", "[class: verb][mood: indicative]"),
    ("vin", "vin", "[class: noun]"),
    ("casă", "casă", "[class: noun][number: singular]"),
    ("de", "de", "[class: preposition]"),
    ("la", "la", "[class: preposition]"),
    ("de la", "de la", "[class: preposition]"),
    ("sau", "a|b=c d/e;f%", "[class: conjunction]"),
)
TEXT = "Ploile vin de la casă.\n\nVin ploile?\n"


def annotated(stdin, *options):
    return lexkb("annotate", KB, "-", *options, stdin=stdin)


def words(conllu):
    return [row for row in rows_of(conllu) if len(row) == 10]


def row(number, form, misc="_"):
    return "\t".join([str(number), form, *"_" * 7, misc]) + "\n"


class PlainText(unittest.TestCase):
    def test_sentences_have_comments_and_tags(self):
        output = annotated(TEXT)
        self.assertEqual([line for line in output.split("\n") if line.startswith("#")],
                         ["# newpar", "# sent_id = 1", "# text = Ploile vin de la casă.",
                          "# newpar", "# sent_id = 2", "# text = Vin ploile?"])
        self.assertIn("5\tcasă\tcasă\tNOUN\t_\tNumber=Sing\t_\t_\t_\tSpaceAfter=No\n", output)
        self.assertIn("3\tde\tde\tADP\t_\t_\t_\t_\t_\tMultiword=3-4/de%20la/ADP/_\n", output)

    def test_readings_can_be_read_back(self):
        name, value = words(annotated("sau", "--all"))[0][9].split("=")
        self.assertEqual([name, *map(unquote, value.split("/"))],
                         ["Readings", "a|b=c d/e;f%", "CCONJ", "_"])

    def test_text_may_begin_like_conllu(self):
        for text in ("1 casă", "1. Ploile vin", "# Ploile\n1 casă", "#", "1\tcasă\n2\tvin\n", "1984"):
            with self.subTest(text):
                self.assertEqual("".join(word[1] for word in words(annotated(text))),
                                 "".join(text.split()))

    def test_no_input_is_no_output(self):
        for text in ("", "\ufeff", " \n\n"):
            for options in ((), ("--format", "conllu"), ("--tsv",)):
                self.assertEqual(annotated(text, *options), "")

    def test_the_way_a_file_was_saved_does_not_count(self):
        for text in (TEXT, annotated(TEXT)):
            for saved in (text.replace("\n", "\r\n").encode("utf-8-sig"), text.encode("utf-16"),
                          text.replace("\n", "\r").encode("cp1250"), gzip.compress(text.encode())):
                path = scratch("saved")
                path.write_bytes(saved)
                self.assertEqual(lexkb("annotate", KB, path, "--encoding", "windows-1250"),
                                 annotated(TEXT))

    def test_a_line_may_be_longer_than_any_buffer(self):
        self.assertEqual(annotated("Ploile vin la casă. " * 60_000).count("\tcasă\tcasă\t"), 60_000)


class Conllu(unittest.TestCase):
    def test_all_but_the_readings_is_kept(self):
        kept = ("# newdoc id = a\u0306  \n"
                "1-2\tdecasa\u0306\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No\n"
                "1\tde\t{}\tS p\t{}\t2\tcase\t2:case\tGloss=of  it|a\u0306 \n"
                "1.1\tvin\tx\tY\t_\t_\t_\t_\t0:root\t_\n"
                "2\tcasa\u0306\t{}\tNc\t{}\t0\troot\t_\t_\n\n")
        self.assertEqual(annotated(kept.format("old\tX", "Old=Yes", "_\t_", "_")),
                         kept.format("de\tADP", "_", "casă\tNOUN", "Number=Sing"))

    def test_annotating_again_changes_nothing(self):
        text = TEXT + "Zzz sau qqq!"
        best, every = annotated(text), annotated(text, "--all")
        self.assertIn("Guess=Yes", best)
        self.assertEqual(annotated(best), best)
        self.assertEqual(annotated(every, "--all"), every)
        self.assertEqual(annotated(every), best)

    def test_a_note_follows_no_stray_space(self):
        self.assertEqual(words(annotated(row(1, "zzz", "A=b  ")))[0][9], "A=b|Guess=Yes")

    def test_empty_lines_are_put_right(self):
        one = row(1, "vin")
        self.assertEqual(annotated(f"\n# a\n\n{one}\n \n\n{one.strip()}"),
                         annotated(f"# a\n{one}\n{one}\n"))

    def test_rows_survive_the_ends_of_blocks(self):
        sentence = row(1, "casă") + row(2, "ploile", "Note=ăâî") + "\n"
        self.assertEqual(annotated(sentence * 5000), annotated(sentence) * 5000)

    def test_refusals_name_file_line_and_cause(self):
        for text, message in (
            (row(1, "vin") + "2\tvin\n", ":2: expected ten columns"),
            ("# sent_id = 1\n1 vin _ _ _ _ _ _ _ _\n", ":2: expected ten columns"),
            ("1\tvin" + "\t_" * 7, ":1: expected ten columns"),
            (row(1, "vin") + "\n" + row("x", "vin"), ":3: expected the number"),
            (row(1, ""), ":1: .*FORM is empty"),
            (row(1, "vin") * 60_000, r":\d+: .*limit of 1048576 bytes"),
            (row(1, "vin") + "a" * 2_000_000, ":2: .*limit of 1048576 bytes"),
        ):
            with self.subTest(text[:30]):
                self.assertRegex(failure("annotate", KB, write("in.conllu", text)), "in.conllu" + message)

    def test_the_format_can_be_forced(self):
        self.assertIn("# text = 1 vin", annotated(row(1, "vin"), "--format", "text"))
        self.assertIn("ten columns", failure("annotate", KB, "-", "--format", "conllu", stdin=TEXT))
        self.assertIn("text, conllu", usage_error("annotate", KB, "-", "--format", "xml"))


class Pipes(unittest.TestCase):
    def test_a_waiting_pipe_is_answered_at_once(self):
        for text in ("Ploile vin.\n\n", row(1, "ploile") + "\n"):
            with self.subTest(text), start("annotate", KB, "-") as process:
                for _ in range(2):
                    process.stdin.write(text.encode())
                    self.assertTrue(select.select([process.stdout], [], [], TIMEOUT)[0])
                    self.assertIn(b"ploaie", process.stdout.read(65536))

    def test_gzip_is_refused_with_the_remedy(self):
        self.assertIn("zcat", failure("annotate", KB, "-", stdin=gzip.compress(b"vin")))


class Styles(unittest.TestCase):
    def test_json_has_a_sentence_a_line_with_every_reading(self):
        output = annotated(TEXT, "--json")
        first, second = json.loads(output)
        self.assertEqual(len(output.splitlines()), 4)
        self.assertEqual(second["text"], "Vin ploile?")
        self.assertCountEqual([each["lemma"] for each in first["tokens"][1]["readings"]], ["veni", "vin"])
        self.assertEqual(annotated(annotated(TEXT), "--json"), output)

    def test_tsv_has_a_row_a_reading(self):
        self.assertEqual(tsv("annotate", KB, "-", stdin="de la"),
                         [["1", "1", "de", "de", "[class: preposition]", ""],
                          ["1", "1-2", "de", "de la", "[class: preposition]", ""],
                          ["1", "2", "la", "la", "[class: preposition]", ""]])


if __name__ == "__main__":
    unittest.main()
