"""The examples of Kilger's paper on TAGs with unification, as far as its text describes the figures."""
import unittest

from program import lexkb
from tree_grammars import accepted, counts, derived, example, shown_again, strings, tree_grammar


class Operations(unittest.TestCase):
    def test_figure_1_the_foot_takes_over_the_subtree(self):
        kb = tree_grammar('Initial i (s "a" (x "b") "c") Auxiliary j (x "d" x* "e")')
        self.assertEqual(derived(kb, "a b c"), ["(s a (x b) c)"])
        self.assertEqual(derived(kb, "a d b e c"), ["(s a (x d (x b) e) c)"])
        self.assertEqual(accepted(kb, "a d b c", "d a b c e", "a d d b e e c"), ["a d d b e e c"])

    def test_figure_2_substitution_is_obligatory_and_keeps_the_category(self):
        kb = tree_grammar('Initial i (s "a" x!) Initial j (x "b") Initial k (y "c")')
        self.assertEqual(derived(kb, "a b"), ["(s a (x b))"])
        self.assertEqual(accepted(kb, "a", "b", "a c"), [])

    def test_constraints_on_adjunction(self):
        for constraint, sentences in {"": ["a", "b a", "c a"], "NA": ["a"], "OA": ["b a", "c a"],
                                      "SA(j)": ["a", "b a"], "OA SA(others)": ["c a"]}.items():
            kb = tree_grammar(f'Initial i (s {constraint} "a") Auxiliary j (s "b" s*)'
                              'Auxiliary k Family others (s "c" s*)')
            self.assertEqual(accepted(kb, "a", "b a", "c a"), sentences, constraint)

    def test_four_counted_letters_and_nothing_else(self):
        self.assertEqual(counts(example("abcd"), strings("abcd", 8)), {"a b c d": 1, "a a b b c c d d": 1})
        blocks = [" ".join("a" * a + "b" * b + "c" * c + "d" * d)
                  for a in range(1, 6) for b in range(1, 6) for c in range(1, 6) for d in range(1, 6)]
        self.assertEqual(counts(example("abcd"), blocks), {" ".join(sorted("abcd" * n)): 1 for n in range(1, 6)})


class SpecificationLists(unittest.TestCase):
    def test_figure_3_the_determiner_inherits_the_number(self):
        kb = tree_grammar('Initial i (np ((1 syntax) (2 syntax)) ((2 syntax num) sg) (det "a") (n "b"))')
        self.assertEqual(lexkb("tag", "show", kb).split(),
                         """Initial i (np (det Top [syntax=(1)[num='sg']] "a") (n Top [syntax->(1)] "b"))""".split())

    def test_figure_4_noun_and_verb_agree_within_one_tree(self):
        kb = tree_grammar("""
            Initial clause (s ((1 syn) (2 syn)) (np ((0 syn) (1 syn)) n!) (vp ((0 syn) (1 syn)) v!))
            Initial he (n ((0 syn per) 3) "he")       Initial we (n ((0 syn per) 1) "we")
            Initial goes (v ((0 syn per) 3) "goes")   Initial go (v ((0 syn per) (1 2)) "go")""")
        self.assertEqual(accepted(kb, "he goes", "he go", "we goes", "we go"), ["he goes", "we go"])

    def test_figures_5_and_6_the_father_speaks_of_the_root_and_the_node_of_the_foot(self):
        kb = tree_grammar("""
            Initial i (s ((1 f) above) (x ((0 f) below) "a"))
            Auxiliary fits (x NA ((0 f) above) ((2 f) below) "b" x*)
            Auxiliary reversed (x NA ((0 f) below) ((2 f) above) "c" x*)
            Auxiliary inherits (x NA ((0 f) (2 f)) "d" x*)""")
        self.assertEqual(accepted(kb, "a", "b a", "c a", "d a"), ["b a"])

    def test_figure_7_adjunction_lengthens_a_path(self):
        kb = tree_grammar("""
            Initial i (s ((0 n) (1)) (x ((0 n) value) "a"))
            Auxiliary j (x ((0 n) (2)) "b" x*)""")
        for grammar in (kb, shown_again(kb)):
            self.assertRegex(derived(grammar, "a", "--features")[0], r"^\(s ?\[n=\[n='value'\]\]")
            self.assertRegex(derived(grammar, "b a", "--features")[0], r"^\(s ?\[n=\[n=\[n='value'\]\]\]")

    def test_nil_says_nothing(self):
        kb = tree_grammar('Initial i (s ((1 f) NIL) (x ((0 f) +) "a"))')
        self.assertEqual(accepted(kb, "a"), ["a"])


class TopAndBottom(unittest.TestCase):
    def test_figure_14_top_goes_to_the_root_and_bottom_to_the_foot(self):
        kb = tree_grammar("""
            Initial i (s (x Top [t=1] Bottom [b=1] "a"))
            Auxiliary j (x Top [tr=1] Bottom [br=1] "b" (x* Top [tf=1] Bottom [bf=1]))""")
        self.assertRegex(derived(kb, "a", "--features")[0], r"x ?\[b=1, t=1\] a")
        self.assertRegex(derived(kb, "b a", "--features")[0], r"x ?\[br=1, t=1, tr=1\] b \(x ?\[b=1, bf=1, tf=1\] a")

    def test_figure_17_only_an_ftag_keeps_features_at_a_root_that_is_adjoined_to(self):
        auxiliary = 'Auxiliary j (s ((0 f) 2) "b" s*)'
        self.assertEqual(accepted(tree_grammar('Initial i (s Top [f=1] "a")' + auxiliary), "a", "b a"), ["a"])
        self.assertEqual(accepted(tree_grammar('Initial i (s ((0 f) 1) "a")' + auxiliary), "a", "b a"), ["a", "b a"])

    def test_figure_18_substitution_in_both_notations(self):
        for text in ('Initial i (s ((1 f) 1) x! ((0 g) 1)) Initial a (x ((0 f) 1) ((0 g) 1) "a")'
                     'Initial b (x ((0 f) 2) "b") Initial c (x ((0 g) 2) "c")',
                     'Initial i (s x! Top [f=1, g=1]) Initial a (x Top [f=1] Bottom [g=1] "a")'
                     'Initial b (x Top [f=2] "b") Initial c (x Bottom [g=2] "c")'):
            self.assertEqual(accepted(tree_grammar(text), "a", "b", "c"), ["a"])
