"""What `parse` and `generate` print."""
import functools
import unittest

from grammars import CONJUNCTS, grammar, messages, syntax, with_words
from program import document, expecting, failure, lexicon, lexkb, tsv, usage_error

TREE = '"ploi"(@noun attribute@("calde"()))'
FAULTY_TREE = '"ploi"(@noun attribute@("caldă"()))'


@functools.cache
def groups():
    return with_words(
        [("ploi", "ploaie", "[class: noun][number: plural]"), ("calde", "cald", "[class: adjective][number: plural]"),
         ("caldă", "cald", "[class: adjective][number: singular]")],
        syntax("""Rule R1: <group> ::= Alternant Syntax N: %noun% Governor D A: %adjective% Subordinate D "."
            Dependencies D: @noun attribute@
            Agreement if (N[number = singular, plural] <- A[number = singular, plural]) false (Message = E)"""),
        messages(E="The numbers differ."), messages("FRA", E="Les nombres diffèrent."))


class Parse(unittest.TestCase):
    def test_each_line_gets_its_trees_its_messages_and_an_empty_line(self):
        self.assertEqual(lexkb("parse", groups(), "-", stdin="ploi calde.\nploi caldă.\n"),
                         f'{TREE}\n\n{FAULTY_TREE}\n# The numbers differ. (1 "ploi", 2 "caldă")\n\n')

    def test_messages_in_another_language_where_they_have_it(self):
        self.assertIn("# Les nombres", lexkb("parse", groups(), "ploi caldă.", "--messages", "fr"))
        self.assertIn("# The numbers", lexkb("parse", groups(), "ploi caldă.", "--messages", "de"))

    def test_a_dead_end_says_how_far_it_got_and_what_was_expected(self):
        for sentence, options, cause in (
            ("calde ploi.", (), 'stopped at 1 "calde"; expected %noun%'),
            ("ploi calde", (), 'the sentence ends after 2 "calde"; expected "."'),
            ("ploi calde.", ("--tokens",), 'stopped at 2 "calde."; expected %adjective%'),
            ("ploi calde. ploi", (), 'stopped at 4 "ploi"; no rule goes on from there'),
            ("", (), "the sentence is empty; expected %noun%"),
        ):
            self.assertEqual(lexkb("parse", groups(), sentence, *options), f"# no parse: {cause}\n\n")

    def test_a_ko_is_no_dead_end(self):
        kb = grammar('Rule R: <s> ::= Alternant Syntax "a" OK = KO Message = E')
        self.assertEqual(lexkb("parse", kb, "a"), '# E (1 "a")\n# no parse: a rule rejects the sentence\n\n')

    def test_the_limit_lists_a_few_of_very_many(self):
        kb, sentence = grammar(CONJUNCTS), " and ".join("x" * 40)
        done = expecting(0, "parse", kb, sentence)
        self.assertEqual(len(set(done.stdout.strip().splitlines())), 10)
        self.assertIn("10 of 680425371729975800390 parses", done.stderr)
        self.assertEqual(len(tsv("parse", kb, sentence, "--limit", "3")), 3)

    def test_counts(self):
        arguments = ("parse", grammar(CONJUNCTS), "-", "--count")
        self.assertEqual(lexkb(*arguments, stdin="x and x and x\nand\n"), "2\n0\n")
        self.assertEqual(tsv(*arguments, stdin="x\n"), [["x", "1"]])
        self.assertEqual(document(*arguments, stdin="x\n"), [{"sentence": "x", "count": "1"}])

    def test_conllu(self):
        self.assertEqual(lexkb("parse", groups(), "-", "--conllu", stdin="ploi caldă.\nvânt\n").splitlines(), [
            "# sent_id = 1", "# text = ploi caldă.", '# message = The numbers differ. (1 "ploi", 2 "caldă")',
            "1\tploi\tploaie\tNOUN\t_\tNumber=Plur\t0\troot\t_\t_",
            "2\tcaldă\tcald\tADJ\t_\tNumber=Sing\t1\tnoun_attribute\t_\tSpaceAfter=No",
            "3\t.\t_\t_\t_\t_\t1\tdep\t_\t_", "",
            "# sent_id = 2", "# text = vânt", '# no parse: stopped at 1 "vânt"; expected %noun%',
            "1\tvânt" + "\t_" * 8, ""])

    def test_json(self):
        faulty, unparsed = document("parse", groups(), "-", stdin="ploi caldă.\nploi\n")
        self.assertEqual((faulty["tokens"], faulty["count"]), (["ploi", "caldă", "."], "1"))
        self.assertEqual(faulty["messages"], [{"label": "E", "text": "The numbers differ.",
                                               "words": [{"first": 1, "last": 1}, {"first": 2, "last": 2}]}])
        [parse] = faulty["parses"]
        [adjective] = parse["tree"]["dependents"]
        self.assertEqual((parse["brackets"], [arc["head"] for arc in parse["arcs"]]), (FAULTY_TREE, [0, 1, 1]))
        self.assertEqual([adjective[key] for key in ("name", "lemma", "relation")], ["caldă", "cald", "noun attribute"])
        self.assertEqual((unparsed["parses"], unparsed["dead_end"]), ([], {"token": 2, "expected": ["%adjective%"]}))

    def test_graphviz(self):
        drawing = lexkb("parse", groups(), "ploi calde.", "--dot")
        self.assertTrue(drawing.startswith("digraph "))
        self.assertIn('n0 -> n1 [label="noun attribute"];', drawing)

    def test_faults(self):
        self.assertIn("exclude each other", usage_error("parse", groups(), "a", "--conllu", "--count"))
        self.assertIn("exclude each other", usage_error("parse", groups(), "a", "--dot", "--json"))
        self.assertIn("syntax", failure("parse", lexicon(("a", "a", "[class: noun]")), "a"))


class Generate(unittest.TestCase):
    def test_each_line_gets_its_sentences_and_an_empty_line(self):
        done = expecting(0, "generate", groups(), "-", stdin=f"{FAULTY_TREE}\n{TREE}\n")
        self.assertEqual(done.stdout, "\nploi calde .\n\n")
        self.assertIn("standard input:1: the grammar gives this tree no sentence", done.stderr)

    def test_json_and_tsv(self):
        self.assertEqual(tsv("generate", groups(), TREE), [[TREE, "ploi calde ."]])
        self.assertEqual(document("generate", groups(), TREE), [
            {"tree": TREE, "sentences": [{"text": "ploi calde .", "tokens": ["ploi", "calde", "."]}]}])

    def test_the_limit(self):
        kb = grammar('Rule R: <s> ::= Alternant Syntax "a" "!" Alternant Syntax "a" "?" Alternant Syntax "a"')
        self.assertEqual([len(tsv("generate", kb, '"a"()', "--limit", n)) for n in "120"], [1, 2, 3])

    def test_a_bad_tree_names_its_line(self):
        self.assertRegex(failure("generate", groups(), "-", stdin=f'{TREE}\n"a"("b")\n'),
                         "standard input:2: .*expected a @relation@")


if __name__ == "__main__":
    unittest.main()
