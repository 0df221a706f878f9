"""`Section trees`: its notation, what it refuses, `check`, and the examples."""
import itertools
import unittest

from grammars import section
from program import attempt, failure, imported, lexkb, sample, scratch
from tree_grammars import accepted, derived, example, shown_again, tree_grammar

EVERYTHING = """
Initial particle Family phrasal Interface [voice=?v, also=?v]
  (s "the subject": {np|pp}! Top (1)[case=nom|acc] (vp SA(modifier) v<> Bottom ->(1) prt: p<co>) "")
Initial thing ({'np'} Top [mark="$5 // &"] "&quot;it&quot;")
Auxiliary any Family modifier ({?c} NA "just" {?c}*)
Initial "odd name" ({1|2} ({'NA'} OA "Top"))
Lemma "give" v Family phrasal Filter [voice=active] Node anchor Top [f=?x] Bottom [g=?x] Coanchor prt "up" "in"
Form "gives" of "give" v Top [f=1] Bottom [case=nom]
"""
SENTENCES = ['"it" gives up', '"it" just gives in', '"it" gives out', '"it" gives']


def generated(kb, *pieces):
    return lexkb("tag", "generate", kb, stdin="\n".join(pieces) + "\n").strip()


class Notation(unittest.TestCase):
    def test_every_part_has_its_effect(self):
        self.assertEqual(accepted(tree_grammar(EVERYTHING), *SENTENCES), SENTENCES[:2])
        for old, new in (("Filter [voice=active]", "Filter [voice=active, also=passive]"),
                         ("Bottom [case=nom]", "Bottom [case=dat]"), ("Bottom [case=nom]", "Bottom [g=2]")):
            self.assertEqual(accepted(tree_grammar(EVERYTHING.replace(old, new)), *SENTENCES), [], new)

    def test_what_is_shown_imports_as_the_same_trees(self):
        for kb in (tree_grammar(EVERYTHING), example("english"), example("specifications"), sample()):
            self.assertEqual(lexkb("tag", "show", shown_again(kb)), lexkb("tag", "show", kb))

    def test_show_takes_a_name_or_a_family(self):
        kb = tree_grammar(EVERYTHING)
        self.assertEqual(lexkb("tag", "show", kb, "modifier"), lexkb("tag", "show", kb, "any"))
        self.assertNotIn("Initial", lexkb("tag", "show", kb, "any"))
        self.assertIn('"nothing"', failure("tag", "show", kb, "nothing"))

    def test_xml_and_a_packed_file_keep_the_grammar(self):
        kb, folder, packed = tree_grammar(EVERYTHING), scratch("xml"), scratch("packed.lkb")
        lexkb("export", kb, "--format", "lkb-xml", "--out", folder)
        lexkb("pack", kb, packed)
        for copy in (imported(*folder.glob("*.xml")), packed):
            self.assertEqual(lexkb("tag", "show", copy), lexkb("tag", "show", kb))
            self.assertEqual(accepted(copy, *SENTENCES), SENTENCES[:2])

    def test_an_ill_formed_tree_is_refused_by_name_and_line(self):
        for kind, nodes, cause in (
                ("Auxiliary", '(s "a")', "needs a foot"),
                ("Initial", '(s "a" s*)', "cannot have a foot"),
                ("Auxiliary", '(s "a" s* s*)', "two feet"),
                ("Auxiliary", '(s "a" x*)', "differ in category"),
                ("Auxiliary", '(s "" s*)', "needs a word"),
                ("Initial", "(s v<> v<>)", "two anchors"),
                ("Initial", '(s "a" x)', "the leaf at 2"),
                ("Initial", '(s (x! "a"))', "has children"),
                ("Initial", "(s x! OA)", "allows no adjunction"),
                ("Initial", '(s NA OA "a")', "constraint already"),
                ("Initial", '(s Top [f->(1)] "a")', "nothing has the tag"),
                ("Initial", '(s Top [f] "a")', "expected '='"),
                ("Initial", '(s ((2 f) 1) "a")', "no child 2"),
                ("Initial", '(s ((0 f) 1) ((0 f) (2 3)) "a")', "at f, "),
                ("Initial", "(s " * 5000, "limit of 1000")):
            with self.subTest(cause=cause):
                message = failure("import", scratch("test.lkb"),
                                  section("trees", f'Initial good (s "a")\n{kind} bad {nodes}'))
                self.assertRegex(message, 'trees.graalan:3:.*the tree "bad": ')
                self.assertIn(cause, message)

    def test_the_hierarchy_decides_whether_a_root_and_its_foot_agree(self):
        trees = section("trees", 'Initial i ({gerund[]} "x")\nAuxiliary a ({nominal[]} "a" {verbal[]}*)')
        apart = "Type sign\nType nominal: sign\nType verbal: sign\nType gerund: nominal"
        for files in itertools.permutations([trees, section("structures", apart + ", verbal")]):
            self.assertIn("Auxiliary a", lexkb("tag", "show", imported(*files)))
            self.assertNotIn("differ in category", lexkb("check", imported(*files)))
        for others in ((), (section("structures", apart),)):
            self.assertRegex(failure("import", scratch("test.lkb"), trees, *others),
                             'trees.graalan:3:.*the tree "a": .*differ in category')


class Check(unittest.TestCase):
    def test_it_names_what_is_missing_or_unused(self):
        done = attempt("check", tree_grammar("""Initial i (s SA(j) np! v<>)
            Initial idle (s v<>)
            Lemma "go" v Family i Node subject Top [f=1] Coanchor anchor "up"
            Lemma "be" v Family copula
            Form "goes" of "go" v  Form "has" of "have" v"""))
        self.assertEqual(done.returncode, 1)
        for line, finding in ((2, 'no auxiliary tree has the name or family "j"'),
                              (2, 'no initial tree has the category "np"'), (3, 'nothing anchors the tree "idle"'),
                              (4, 'has the node "subject"'), (4, 'has the coanchor "anchor"'),
                              (5, 'name or family "copula"'), (5, 'no form has the lemma "be"'),
                              (6, 'no lemma "have"')):
            self.assertRegex(done.stdout, f"trees.graalan:{line}: .*{finding}")

    def test_the_examples_are_coherent(self):
        for name in ("abcd", "english", "specifications"):
            self.assertNotIn("unused", lexkb("check", example(name)))


class Examples(unittest.TestCase):
    def test_english_agrees_across_adjunctions(self):
        good = ["the dog often sleeps", "these old dogs never sleep", "Ana seems to often chase the small cats",
                "the children often seem to see Ana"]
        bad = ["the dog often sleep", "this old dogs sleep", "Ana seem to sleep", "Ana seems to sleeps", "Ana sees"]
        self.assertEqual(accepted(example("english"), *good, *bad), good)

    def test_english_is_generated_from_pieces_in_any_order(self):
        for pieces in itertools.permutations(["v: sleep", "n: dog [num=sg] of v", "d: this of n", "r: seem of v"]):
            self.assertEqual(generated(example("english"), *pieces), "this dog seems to sleep")
        self.assertEqual(generated(example("english"), "v: sleep; n: dog [num=pl] of v; d: this of n; a: often of v"),
                         "these dogs often sleep")

    def test_specification_lists_agree_across_an_adjunction(self):
        good = ["I sleep", "you often sleep", "she often often sleeps"]
        self.assertEqual(accepted(example("specifications"), *good, "she often sleep", "I often sleeps"), good)

    def test_the_sample_lexicon_anchors_trees(self):
        self.assertEqual(derived(sample(), "fata frumoasă cântă"),
                         ["(s (np (n (n fata) (a frumoasă))) (vp (v cântă)))"])
        self.assertEqual(accepted(sample(), "fata frumos cântă", "fetele citește", "fata doarme cartea"), [])
        self.assertEqual(generated(sample(), "v: citi [tense=present]", "n: fată [number=plural] of v as subject",
                                   "a: mic of n", "o: carte [number=singular] of v as object"),
                         "fetele mici citesc cartea")
