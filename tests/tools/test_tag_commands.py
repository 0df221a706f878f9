"""What `tag parse`, `tag generate` and `tag show` print."""
import functools
import select
import unittest

from program import ROOT, TIMEOUT, document, expecting, failure, imported, lexkb, rows_of, start, tsv, usage_error

DERIVATION = "n0V_1<sleep>(1↓ noun_0<dogs>)"
DERIVED = "(s (np (n dogs)) (vp (v sleep)))"
PIECES = "v: sleep takes 1\nn: dog of v takes 0\n"


@functools.cache
def english():
    return imported(*(ROOT / "tests/data/xmg").glob("*.xml"))


class TagParse(unittest.TestCase):
    def test_each_line_gets_its_trees_and_an_empty_line(self):
        self.assertEqual(lexkb("tag", "parse", english(), "-", stdin="dogs sleep\nsleep dogs\ndogs purr\n"),
                         f"{DERIVATION}\n{DERIVED}\n\n# no parse: the words' trees do not combine\n\n"
                         '# no parse: no tree has 2 "purr"\n\n')

    def test_the_empty_word_and_features(self):
        self.assertIn("(s (np ε) (vp (v see)", lexkb("tag", "parse", english(), "see cats"))
        self.assertIn("(v[agr=[num='pl']] sleep)", lexkb("tag", "parse", english(), "dogs sleep", "--features"))

    def test_count_start_and_limit(self):
        phrase = ("tag", "parse", english(), "dogs near cats near dogs", "--start", "np")
        self.assertEqual(lexkb(*phrase, "--count"), "2\n")
        self.assertIn("1 of 2 parses", expecting(0, *phrase, "--limit", "1").stderr)

    def test_formats(self):
        sentence = ("tag", "parse", english(), "dogs sleep")
        self.assertEqual(tsv(*sentence), [["dogs sleep", "tree", DERIVATION, DERIVED]])
        self.assertEqual(document(*sentence)[0]["parses"][0]["derivation"]["children"],
                         [{"tree": "noun_0", "anchor": "dogs", "operation": "substitution", "address": "1",
                           "children": []}])
        self.assertEqual(lexkb(*sentence, "--dot").count(" -> "), 6)
        self.assertIn("exclude each other", usage_error(*sentence, "--dot", "--count"))


class TagGenerate(unittest.TestCase):
    def test_one_sentence_a_line(self):
        self.assertEqual(lexkb("tag", "generate", english(), stdin=PIECES + "\n\nn: she of v\nn.\nv: sleep"),
                         "dogs sleep\nshe sleeps\n")

    def test_words_come_while_the_input_is_open(self):
        with start("tag", "generate", english()) as process:
            process.stdin.write(PIECES.encode())
            self.assertTrue(select.select([process.stdout], [], [], TIMEOUT)[0])
            self.assertEqual(process.stdout.read(4), b"dogs")
            self.assertEqual(process.communicate(timeout=TIMEOUT)[0], b" sleep\n")

    def test_a_trace_shows_what_each_line_settled(self):
        self.assertEqual(lexkb("tag", "generate", english(), "--trace", stdin=PIECES),
                         "v: sleep takes 1 →\nn: dog of v takes 0 → dogs sleep\n(end) →\n\n")
        self.assertEqual(rows_of(lexkb("tag", "generate", english(), "--tsv", stdin=PIECES))[1],
                         ["n: dog of v takes 0", "dogs sleep"])

    def test_a_fault_names_its_line(self):
        self.assertIn('standard input:2: the piece "n"',
                      failure("tag", "generate", english(), stdin="v: sleep\nn: unicorn of v\n"))


class TagShow(unittest.TestCase):
    def test_a_family(self):
        text = lexkb("tag", "show", english(), "n0Vn1")
        self.assertIn("n0Vn1_3", text)
        self.assertNotIn("noun_0", text)


if __name__ == "__main__":
    unittest.main()
