"""Items that are read from `-`."""
import json
import select
import unittest

from program import TIMEOUT, expecting, failure, sample, start, tsv


def words(stdin):
    return [row[0] for row in tsv("lookup", sample(), "-", stdin=stdin)]


class Lines(unittest.TestCase):
    def test_the_way_a_file_was_saved_does_not_count(self):
        self.assertEqual(tsv("lookup", sample(), "-", stdin="\ufeffploile\r\n\r\n  casă\t\r\nzzz"),
                         tsv("lookup", sample(), "ploile", "casă", "zzz"))

    def test_input_takes_its_place_among_the_operands(self):
        self.assertEqual([row[0] for row in tsv("lookup", sample(), "q1", "-", "q3", stdin="q2\n")],
                         ["q1", "q2", "q3"])

    def test_lines_survive_the_ends_of_buffers(self):
        many = [f"ș{number}" for number in range(50_000)] + ["q" * 300_000]
        self.assertEqual(words("\n".join(many)), many)

    def test_no_input_is_no_output(self):
        self.assertEqual(words(""), [])

    def test_refusals_name_line_and_cause(self):
        for stdin, message in (
            ("ploile\n".encode("utf-16"), ":1: .*UTF-16"),
            ("ploile\n".encode("utf-16-le"), ":1: .*UTF-16"),
            ("apa\n\ncasă\n".encode("cp1250"), ":3: .*UTF-8"),
            (b"\xed\xa0\x80\n", ":1: .*UTF-8"),
            (b"\xc0\xaf\n", ":1: .*UTF-8"),
            (b"apa\n" + b"a" * 20_000_000, ":2: .*limit of 16777216 bytes"),
        ):
            with self.subTest(stdin[:12]):
                self.assertRegex(failure("lookup", sample(), "-", stdin=stdin), "standard input" + message)

    def test_the_answers_before_a_refusal_are_whole_json(self):
        for command, item in ((("lookup", sample()), b"ploile"), (("spell", sample()), b"ploile"),
                              (("roots", sample()), b"ploaie"), (("avt", "count"), b"[a: 1]")):
            with self.subTest(command[0]):
                good = expecting(0, *command, "-", "--json", stdin=item + b"\n")
                cut_short = expecting(1, *command, "-", "--json", stdin=item + b"\n\xff\n")
                self.assertTrue(json.loads(cut_short.stdout))
                self.assertEqual(cut_short.stdout, good.stdout)

    def test_a_waiting_pipe_is_answered_at_once(self):
        for style in ((), ("--tsv",), ("--json",)):
            with self.subTest(style), start("lookup", sample(), "-", *style) as process:
                for word, lemma in ((b"ploile", b"ploaie"), (b"apele", "apă".encode())):
                    process.stdin.write(word + b"\n")
                    self.assertTrue(select.select([process.stdout], [], [], TIMEOUT)[0])
                    answer = process.stdout.read(65536)
                    self.assertIn(lemma, answer)
                    self.assertTrue(answer.endswith(b"\n"))


if __name__ == "__main__":
    unittest.main()
