"""The syntax and messages sections: what import refuses, what `check` finds, and the round trips."""
import sqlite3
import unittest
from contextlib import closing

from grammars import CONJUNCTS, EXTERNAL, GENDER_NUMBER, grammar, messages, parsed, section, syntax, words
from program import attempt, failure, imported, lexkb, rows_of, scratch

A_GOVERNS_B = 'L1: "a" Governor D L2: "b" Subordinate D Dependencies D: @r@'


def rule(body):
    """Its body stands on line 4 of a section."""
    return f"Rule R1: <s> ::=\n Alternant A1: Syntax\n {body}\n"


def execute(kb, statement):
    with closing(sqlite3.connect(kb)) as database, database:
        return database.execute(statement).fetchall()


def findings(kb):
    return rows_of(attempt("check", kb, "--tsv").stdout)


class Links(unittest.TestCase):
    def refusal(self, rules):
        kb = scratch("test.lkb")
        message = failure("import", kb, syntax(rules))
        self.assertFalse(kb.exists())
        return message

    def test_each_link_of_table_iii_may_be_indicated_at_either_end_or_both(self):
        leaving = """A: "a" Subordinate R  B: "b" Coordinate C(1)  E: "e" Coordinate C(2)  F: "f" Coordinate K(2)
            G: "g"  Dependencies R: @r@ Subordinate C  C: @c@(2) Coordinate K(1)  K: @k@(2) Subordinate S
            S: @s@ Subordinate G"""
        arriving = """A: "a"  B: "b"  E: "e"  F: "f"  G: "g" Governor S
            Dependencies R: @r@ Governor A  C: @c@(2) Governor R B(1) E(2)  K: @k@(2) Governor C(1) F(2)
            S: @s@ Governor K"""
        both = leaving.replace('"g"', '"g" Governor S').replace("Coordinate K(1)", "Coordinate K(1) Governor R B(1)")
        for body in (leaving, arriving, both):
            with self.subTest(body):
                links = execute(grammar(rule(body)), "SELECT label, target, entry FROM alternant_elements UNION ALL "
                                                     "SELECT label, target, entry FROM alternant_relations")
                self.assertEqual(links, [("A", "R", None), ("B", "C", 1), ("E", "C", 2), ("F", "K", 2),
                                         ("G", None, None), ("R", "C", None), ("C", "K", 1), ("K", "S", None),
                                         ("S", "G", None)])

    def test_what_the_paper_forbids_is_refused_with_rule_and_line(self):
        pair = 'L1: "a" Coordinate C(1) L2: "b" Coordinate C(2)'
        agreement = f"{A_GOVERNS_B} Agreement if (L1(x = p) <- L2(x = p))"
        for body, cause in (
            ("<a> <b>", "two heads, <a> and <b>"),
            ("<a> ! <b> !", "no head"),
            ('L1: "a" L2: "b" Subordinate L1', "a relation must stand between them"),
            (f'{pair} L3: "c" Dependencies C: @c@(2) Subordinate L3', "a relation must stand between them"),
            ('"a" Subordinate D Dependencies D: @r@ Subordinate E E: @s@', "governed by an element or a coordinate"),
            ('"a" Governor D Dependencies D: @r@', "lacks its subordinate"),
            ('"a" Subordinate D Dependencies D: @r@', "lacks its governor"),
            ('"a" Coordinate C(1) Dependencies C: @c@(2)', "lacks its entry 2"),
            ('"a" Subordinate C Dependencies C: @c@(2)', "needs a fixed entry"),
            ('"a" Coordinate D(1) Dependencies D: @r@', "only a coordinate relation has fixed entries"),
            ('"a" Coordinate C(1) "b" Coordinate C(1) Dependencies C: @c@(2)', 'its entry 1 is "a" already'),
            (f'"c" Subordinate D {A_GOVERNS_B}', 'its subordinate is "c" already'),
            ('"a" Subordinate D Coordinate C(1) Dependencies D: @r@ C: @c@(2)', "two outgoing links"),
            ('"a" Governor D Subordinate E "b" Governor E Subordinate D Dependencies D: @r@ E: @s@', "form a loop"),
            (A_GOVERNS_B.replace('"b"', '"b" !'), "what is cut has no outgoing link"),
            ('"a" Governor X', 'nothing has the label "X"'),
            ('L1: "a" L1: "b"', "defined twice"),
            ('"a" External D Dependencies D: Definition @r@', "can have no External"),
            (A_GOVERNS_B.replace('"a"', "<a> External D"), "neither a Definition nor a Reference"),
            ('"a" OK = KO', "lacks its Message"),
            ('"a" (x = p (x = q))', "x"),
            (f"{agreement} true (OK) true (KO)", "`true` is given twice"),
            (agreement.replace("L2(", "D(") + " true (OK)", "is no element"),
            (agreement.replace('"a"', '"a" (x = q)') + " true (OK)", "not unifiable"),
        ):
            with self.subTest(body):
                message = self.refusal(rule(body))
                self.assertRegex(message, r"syntax\.graalan:[34]:\d+: rule R1, alternant A1: ")
                self.assertIn(cause, message)

    def test_the_line_is_that_of_the_element(self):
        self.assertIn("syntax.graalan:6:", self.refusal(rule("<a>\n <b> !\n <c>")))

    def test_bad_text_names_its_line(self):
        deep = "(" * 200 + "L1(x = p) <- L2(x = p)" + ")" * 200
        for body, cause in (
            ("word", "expected a <non-terminal>"),
            ('"a" Coordinate C(3)', "1, 2"),
            ('"a" Dependencies C: @c@(3)', "the number of fixed entries"),
            ('"a" ! !', "the cut is given twice"),
            ('"a" Message = E Message = F', "the message is given twice"),
            ('"a" [e: x = p] "b" [e: x = q]', 'defined the label "e" before'),
            ('"a" [e]', '"e"'),
            ('"a" Alternant A1: Syntax "b"', 'two alternants have the label "A1"'),
            (f"{A_GOVERNS_B} Agreement if (L1(x = p) L2(x = p))", "'<-'"),
            (f"{A_GOVERNS_B} Agreement if ({deep}) true (OK)", "limit of 100"),
        ):
            with self.subTest(body):
                message = self.refusal(rule(body))
                self.assertIn("syntax.graalan:4:", message)
                self.assertIn(cause, message)


class Check(unittest.TestCase):
    def test_a_whole_grammar_is_coherent(self):
        self.assertEqual(findings(grammar(EXTERNAL)), [])

    def test_undefined_and_unreachable_symbols(self):
        kb = grammar("Rule R1: <s> ::= Alternant A1: Syntax <lost>\n" + words("island", "a"))
        self.assertEqual(findings(kb), [
            ["fault", "symbol", "syntax.graalan:2", "rule R1, alternant A1: no rule defines <lost>"],
            ["unused", "symbol", "syntax.graalan:3", "<island> is unreachable from the root <s>"]])
        self.assertIn("has 1 fault", failure("check", kb))

    def test_missing_and_unused_messages(self):
        body = A_GOVERNS_B.replace('"b"', '"b" KO = OK Message = E1')
        kb = grammar(rule(f"{body} Agreement if (L1(x = p) <- L2(x = p)) false (Message = E2)"),
                     messages(E1="One", E3="Three"))
        self.assertEqual(findings(kb), [
            ["fault", "message", "syntax.graalan:2", "rule R1, alternant A1: there is no message E2"],
            ["unused", "message", "messages.graalan:3", "no rule gives the message E3"]])

    def test_a_message_has_one_text_in_a_language(self):
        kb = grammar(rule('"a" Message = E'), messages(E="One"), messages("FRA", E="Un"), messages(E="Two"))
        self.assertEqual([row[3] for row in findings(kb)], ["the message E has another text in this language"])

    def test_categories_are_the_morphology_s_or_are_given_by_a_left_side(self):
        morphology = section("morphology", "[class: noun [number: singular, plural]]")
        kb = grammar("Rule R1: <s> ::= Alternant A1: Syntax <n> (weight = heavy) (nubmer = plural)\n"
                     "Rule R2: <n> [weight = heavy] [e: number = singular, plural] ::=\n"
                     " Alternant A1: Syntax %noun% [e]  Alternant A2: Syntax %nun% (number = dual)", morphology)
        self.assertEqual([row[2:] for row in findings(kb)], [
            ["syntax.graalan:2", 'the morphology lacks the category "nubmer"'],
            ["syntax.graalan:3", 'the morphology\'s "class" lacks the value "nun"'],
            ["syntax.graalan:3", 'the morphology\'s "number" lacks the value "dual"']])

    def test_a_reference_needs_its_definition_above(self):
        kb = grammar(EXTERNAL.replace("Definition @object@", "Definition @theme@"))
        self.assertEqual([row[2:] for row in findings(kb)], [
            ["syntax.graalan:2", "rule R1, alternant A1: no rule of <predicate> refers to @theme@"],
            ["syntax.graalan:4", "rule R2, alternant A1: no rule above defines and passes on @object@"],
            ["syntax.graalan:6", "rule R3, alternant A1: no rule above defines and passes on @object@"]])

    def test_a_link_broken_in_sql(self):
        kb = grammar(CONJUNCTS)
        execute(kb, "UPDATE alternant_elements SET target = 'X' WHERE entry = 2")
        cause = 'rule R1, alternant A1: nothing has the label "X"'
        self.assertEqual(findings(kb), [["fault", "rule", "syntax.graalan:2", cause]])
        self.assertIn(cause, failure("parse", kb, "x"))


class Storage(unittest.TestCase):
    RULES = EXTERNAL + f"""Rule R4: <s> ::= Alternant A1:
        Syntax L1: <w> {GENDER_NUMBER} Coordinate C(1) "&#x22;" ! KO = OK Message = E1 Context = (C)
          L2: <w> [other: number = singular, plural] Coordinate C(2)
        Dependencies C: @pair@(2)
        Agreement if (~(L1[number = singular, plural] <- L2[number = singular, plural])) true (Message = E2, OK)
        """ + words("w", "one", features="[number = singular]") + words("w", "two", features="[number = plural]")

    def test_xml_and_packing_keep_the_grammar(self):
        kb = grammar(self.RULES, messages(E1="<Quote> &amp; more", E2="Number"))
        folder, folder_again, packed = scratch("xml"), scratch("xml"), scratch("packed.lkb")
        lexkb("export", kb, "--format", "lkb-xml", "--out", folder)
        again = imported(*folder.iterdir())
        lexkb("export", again, "--format", "lkb-xml", "--out", folder_again)
        for name in ("syntax.xml", "messages.xml"):
            self.assertEqual((folder / name).read_text(encoding="utf-8"),
                             (folder_again / name).read_text(encoding="utf-8"))
        lexkb("pack", again, packed)
        for sentence, kinds in (("what did see", ["tree"]), ('one " one', ["tree"]),
                                ("one two", ["tree", "message", "message"])):
            expected = parsed(kb, sentence)
            self.assertEqual([row[1] for row in expected], kinds)
            self.assertEqual((parsed(again, sentence), parsed(packed, sentence)), (expected, expected))

    def test_the_view_shows_elements_and_an_edit_counts_at_once(self):
        kb = grammar(CONJUNCTS)
        self.assertEqual(execute(kb, "SELECT alternant, kind, name, relation, entry FROM grammar"), [
            ("A1", "non-terminal", "e", "and", 1), ("A1", "terminal", "and", None, None),
            ("A1", "non-terminal", "e", "and", 2), ("A2", "terminal", "x", None, None)])
        execute(kb, "UPDATE alternant_elements SET name = 'y' WHERE name = 'x'")
        self.assertEqual(lexkb("parse", kb, "y and y"), '@and@("y"(), "y"())\n\n')


if __name__ == "__main__":
    unittest.main()
