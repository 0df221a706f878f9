"""`lexkb fs` and the structures section, with the examples of Martinez's "About Feature Trees"."""
import sqlite3
import unicodedata
import unittest
from contextlib import closing

from grammars import section
from program import attempt, document, expecting, failure, imported, lexkb, scratch, write

TYPES = "Type sign Type nominal: sign Type verbal: sign Type gerund: nominal, verbal Type sg Type pl\n"


def fs(*args, **options):
    return lexkb("fs", *args, **options).rstrip("\n")


def structures(body):
    return section("structures", body)


def execute(kb, statement):
    with closing(sqlite3.connect(kb)) as database, database:
        return database.execute(statement).fetchall()


class Paper(unittest.TestCase):
    def test_a_longer_loop_subsumes_a_loop_of_one_and_not_the_reverse(self):
        one = "(1)a[ARG->(1)]"
        for longer in ("(1)a[ARG=a[ARG->(1)]]", "a[ARG=(1)a[ARG->(1)]]"):
            self.assertEqual(fs("subsumes", longer, one), "true")
            self.assertEqual(fs("subsumes", one, longer), "false")
            self.assertEqual(fs("identical", one, longer), "false")
            self.assertEqual(fs("unify", one, longer), one)

    def test_merging_loops_keeps_every_feature(self):
        self.assertEqual(fs("unify", "(1)[n=[n->(1), a=1]]", "(1)[n=[b=2, n=[c=3, n->(1)]]]"),
                         "(1)[a=1, b=2, c=3, n->(1)]")

    def test_the_four_kinds_of_description(self):
        for description, least, other in (("a", "a[]", "b[]"), ("f.g: a[]", "[f=[g=a[]]]", "[f=a[]]"),
                                          ("f ≐ g", "[f=(1)[], g->(1)]", "[f=[], g=[]]"),
                                          ("a ∧ <f> = <>", "(1)a[f->(1)]", "a[f=a[]]")):
            self.assertEqual(fs("mgsat", description), least)
            self.assertEqual(fs("satisfies", least, description), "true")
            self.assertEqual(fs("satisfies", other, description), "false")


class Operations(unittest.TestCase):
    def test_a_clash_names_its_path_and_both_sides(self):
        for args in (("unify", "[a=[b=noun[]]]", "[a=[b=verb[]]]"), ("mgsat", "a.b: noun[] & a: b: verb[]")):
            done = expecting(0, "fs", *args)
            self.assertEqual(done.stdout, "false\n")
            self.assertIn("at a.b, the type noun clashes with the type verb", done.stderr)

    def test_standard_input_and_json(self):
        self.assertEqual(document("fs", "unify", "[a=1|2]", "-", stdin="[a=2|3]\n[a=3]\n"),
                         [{"structure": "[a=2]"}, {"answer": False, "reason": "at a, 1|2 clashes with 3"}])
        self.assertIn("standard input:2", failure("fs", "show", "-", stdin="[]\n[a\n"))

    def test_what_nltk_writes_is_read(self):
        for text, shown in (("[a=?x, b=?x, +c, -d, e=True, f=-3]", "[a=(1)[], b->(1), +c, -d, +e, f=-3]"),
                            (r'''[a="it's", b='\x41\u0103\U0001F600\\\n\x1b']''',
                             r"[a='it\'s', b='Aă😀\\\n\x1b']")):
            self.assertEqual(fs("show", "--tsv", text), shown)
            self.assertEqual(fs("show", "--tsv", shown), shown)

    def test_what_cannot_be_read_rightly_is_refused(self):
        for text in (r"[a='\101']", r"[a='\q']", r"[a='\x4']", r"[a='\x00']", r"[a='\ud800']", "[a='\\", "[a='b]",
                     "[a=r'b']", "[a='''b''']", "[a={1, 2}]", "[a=(1, 2)]", "[1, 2]", "[a=<b>]", "s[]/np[]",
                     "[a=1, a=2]", "[a->(1)]", "@nothing", ""):
            self.assertIn("the operand: ", failure("fs", "show", text), text)

    def test_limits(self):
        self.assertIn("limit", failure("fs", "show", "-", stdin="[a=" * 100_000))
        chain = "[" + ", ".join(f"f{i:05}=({i})[next->({i + 1})]" for i in range(5000)) + ", z=(5000)[]]"
        self.assertIn("limit", failure("fs", "show", "-", stdin=chain))
        self.assertEqual(fs("show", "--dot", "-", stdin=chain).count(" -> "), 10_001)
        wide = f"[a='{'x' * 100_000}', " + ", ".join(f"f{i}=1" for i in range(5000)) + "]"
        self.assertIn("limit", failure("fs", "show", "-", stdin=wide))
        repeated = f"[a=(1){'x' * 100_000}, " + ", ".join(f"f{i}->(1)" for i in range(5000)) + "]"
        for operation in ("show", "describe"):
            self.assertIn("limit", failure("fs", operation, "-", stdin=repeated))
        self.assertIn("limit", failure("fs", "mgsat", "-", stdin="a." * 900 + "a: (" + "b & " * 900_000 + "b)"))

    def test_a_matrix_is_aligned_whatever_its_letters(self):
        def width(line):
            return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) == "W") for c in line)

        lines = fs("show", "(1)țip[număr=[数='単数', x́=1], același->(1)]").split("\n")
        self.assertEqual((len(lines), len(set(map(width, lines)))), (4, 1))
        self.assertEqual(fs("show", "(1)[next->(1)]"), "(1) [ next  (1) ]")

    def test_text_stays_text_for_graphviz(self):
        self.assertIn(r'n0 -> n0 [label="a\"&amp;\\N"]', fs("show", "--dot", r"""(1)['a"&\\N'->(1)]"""))

    def test_trees(self):
        self.assertEqual(fs("from-avt", "[agr.num: sg, pl][c: n]"), "[agr=[num='pl'|'sg'], c='n']")
        self.assertEqual(fs("from-avt", "false"), "false")
        self.assertEqual(fs("to-avt", "[agr=[num=sg|pl], a=n, b=n]"), "[a: n][agr.num: pl, sg][b: n]")
        self.assertIn("type", failure("fs", "to-avt", "noun[]"))
        self.assertIn("same as", failure("fs", "to-avt", "[a=?x, b=?x]"))


class Section(unittest.TestCase):
    def test_a_description_is_solved_under_a_hierarchy_from_another_file(self):
        named = structures("Structure base: [a=?x,\n b=?x]\n"
                           "Structure ing: nominal & verbal & @base & a: (num: sg & case: acc) & c: ?y & d: ?y")
        kb = imported(named, structures(TYPES))
        expected = "gerund[a=(1)[case='acc', num=sg[]], b->(1), c=(2)[], d->(2)]"
        self.assertEqual(fs("show", "--tsv", "@ing", "--kb", kb), expected)
        self.assertEqual(execute(kb, "SELECT path, value, same_as FROM structures WHERE structure = 'base'"),
                         [("a", "[]", None), ("b", None, "a")])
        self.assertIn('no type "noun"', failure("fs", "show", "noun[]", "--kb", kb))
        folder = scratch("xml")
        lexkb("export", kb, "--format", "lkb-xml", "--out", folder)
        self.assertEqual(fs("show", "--tsv", "@ing", "--kb", imported(*folder.glob("*.xml"))), expected)

    def test_import_refuses_a_fault_and_leaves_the_file_as_it_was(self):
        kb = imported(structures(TYPES))
        before = kb.read_bytes()
        for body, cause in (("Type participle: nominal, verbal", "lack a least upper bound"),
                            ("Type a: b Type b: a", "form a loop"),
                            ("Type a: nothing", 'there is no type "nothing"'),
                            ("Structure s: sg & pl", "the type sg clashes with the type pl"),
                            ("Structure s: noun[]", 'no type "noun"'),
                            ("Structure s: [a=@s]", 'no structure is named "s"'),
                            ("Structure s: [a->(1)]", "nothing has the tag"),
                            ("Struct s: []", "expected Type, Structure")):
            message = failure("import", kb, structures(body))
            self.assertIn(cause, message)
            self.assertIn("structures.graalan:2", message)
            self.assertEqual(kb.read_bytes(), before)

    def test_a_new_hierarchy_must_suit_the_stored_grammar(self):
        kb = imported(write("forms.xml", '<treeGrammar sourceLanguage="ron">'
                                         '<form form="a" lemma="a" category="n" top="noun[]"/></treeGrammar>'))
        self.assertRegex(failure("import", kb, structures(TYPES)), '(?s)forms.xml:1.*no type "noun"')

    def test_check_finds_what_sql_did(self):
        for edit, cause in (("UPDATE supertypes SET name = 'gerund' WHERE name = 'sign'", "form a loop"),
                            ("UPDATE structure_constraints SET value = 'noun[]'", 'no type "noun"'),
                            ("UPDATE structure_constraints SET value = NULL", "has no value")):
            kb = imported(structures(TYPES + "Structure s: sign[]"))
            lexkb("check", kb)
            execute(kb, edit)
            self.assertIn(cause, attempt("check", kb, "--tsv").stdout)
            self.assertIn(cause, failure("fs", "show", "@s", "--kb", kb))
