"""`parse` and `generate` on the examples and the tables of the GRAALAN syntax paper."""
import itertools
import math
import unittest

from grammars import (CONJUNCTS, EXTERNAL, GENDER_NUMBER, count, grammar, labels, messages, parsed, sentences, syntax,
                      trees, with_words, words)
from program import failure, imported


def governs(governor, subordinate, relation, governor_first=True):
    """An alternant of two elements."""
    elements = [f"L1: {governor} Governor D", f"L2: {subordinate} Subordinate D"]
    return f"Alternant Syntax {' '.join(elements[::1 if governor_first else -1])} Dependencies D: @{relation}@\n"


class SyntaxTest(unittest.TestCase):
    def assert_both_ways(self, kb, sentence, tree):
        self.assertEqual((trees(kb, sentence), labels(kb, sentence)), ([tree], []))
        self.assertEqual(sentences(kb, tree), [sentence])


class PaperExamples(SyntaxTest):
    def test_we_provide_practical_advice(self):
        # A word cannot govern another without a relation, so that of "for" has a name here.
        kb = grammar(f"""
            Rule R1: <phrase> ::= {governs("<nominal group>", "<verbal group>", "r1")}
            Rule R3: <verbal group> ::= Alternant Syntax <verb> Governor D E
              <complement> Subordinate D <complement> Subordinate E Dependencies D: @r2@ E: @r3@
            Rule R4: <complement> ::= {governs("<noun>", "<attribute>", "r4", False)}
              {governs('"for"', "<coordination>", "object")}
            Rule R6: <coordination> ::= Alternant Syntax <member> Coordinate C(1) "and" Subordinate D
              <member> Coordinate C(2) Dependencies C: @r5@(2) Governor D D: @r6@
            Rule R7: <member> ::= Alternant Syntax <noun> {governs("<noun>", "<attribute>", "r7", False)}
            Rule R9: <attribute> ::= {governs("<noun>", "<attribute>", "r8", False)}
              Alternant Syntax <noun> Alternant Syntax <adjective> Alternant Syntax "practical"
            """ + words("nominal group", "we") + words("verb", "provide") + words("adjective", "working")
                     + words("noun", "advice", "system", "administrators", "group"))
        sentence = "provide practical advice for system and working group administrators"
        tree = ('"we"(@r1@("provide"(@r2@("advice"(@r4@("practical"()))), @r3@("for"(@object@(@r5@("system"(), '
                '"administrators"(@r7@("group"(@r8@("working"())))) / @r6@("and"()))))))))')
        self.assert_both_ways(kb, "we " + sentence, tree)
        self.assertEqual(trees(kb, "We " + sentence), [tree])

    def test_the_summer_rains_are_lukewarm(self):
        forms = [(form, lemma, f"[class: {name}][gender: {gender}][number: {number}]")
                 for form, lemma, name, gender, number in map(str.split, (
                     "ploaia ploaie noun feminine singular", "ploile ploaie noun feminine plural",
                     "văratică văratic adjective feminine singular", "văratice văratic adjective feminine plural",
                     "călduță călduț adjective feminine singular", "călduțe călduț adjective feminine plural",
                     "călduți călduț adjective masculine plural"))]
        forms += [(form, "fi", f"[class: verb][person: {person}][number: {number}][mode: indicative]")
                  for form, person, number in (("este", "III", "singular"), ("sunt", "III", "plural"),
                                               ("sunt", "I", "singular"))]
        all_three = GENDER_NUMBER + " [person = I, II, III]"
        kb = with_words(forms, syntax(f"""
            Rule R1: <phrase> ::= {governs(f"<nominal group> {all_three}", f"<predicate> {all_three}", "r1")}
            Rule R2: <nominal group> {GENDER_NUMBER} [person = III] ::=
              {governs(f"%noun% {GENDER_NUMBER}", f"%adjective% {GENDER_NUMBER}", "r2")}
            Rule R3: <predicate> {all_three} ::=
              {governs(f"%verb% {all_three} [mode = indicative]", f"%adjective% {GENDER_NUMBER}", "r3")}"""))
        self.assert_both_ways(kb, "Ploile văratice sunt călduțe",
                              '"Ploile"(@r2@("văratice"()), @r1@("sunt"(@r3@("călduțe"()))))')
        for wrong in ("Ploile văratică sunt călduțe", "Ploile văratice sunt călduți", "Ploaia văratică sunt călduță"):
            self.assertEqual(count(kb, wrong), 0, wrong)
        lemmas = '"ploaie"[number: {}](@r1@("fi"(@r3@("călduț"()))), @r2@("văratic"()))'
        self.assertEqual(sentences(kb, lemmas.format("plural")), ["ploile văratice sunt călduțe"])
        self.assertEqual(sentences(kb, lemmas.format("singular")), ["ploaia văratică este călduță"])

    def test_a_vocative_without_its_comma(self):
        kb = grammar(f"""Rule R1: <imperative phrase>::=
            Alternant A1: Syntax
              Label1: <vocative nominal group> Coordinate Label5(1)  Label2: ","!
              Label3: <imperative verbal group> Coordinate Label5(2)  Label4: "!"
              Dependencies Label5: @vocative relation@(2)
            Alternant A2: Syntax
              Label1: <vocative nominal group> Coordinate Label4(1)
              Label2: <imperative verbal group> OK = OK Message = ErrorMessage Coordinate Label4(2)  Label3: "!"
              Dependencies Label4: @vocative relation@(2)
            Rule R2: <imperative verbal group> ::= {governs('"vorbiți"', '"încet"', "manner")}
            """ + words("vocative nominal group", "Domnilor"), messages(ErrorMessage="A comma is missing."))
        tree = '@vocative relation@("Domnilor"(), "vorbiți"(@manner@("încet"())))'
        self.assert_both_ways(kb, "Domnilor , vorbiți încet !", tree)
        self.assertEqual([row[2:] for row in parsed(kb, "Domnilor vorbiți încet !")],
                         [[tree, "", ""], ["A comma is missing.", "ErrorMessage", '2-3 "vorbiți încet"']])

    def test_he_came_and(self):
        kb = grammar("""Rule R1 <phrase>::=
            Alternant A1: Syntax
              Label1: <nominal group> Governor Label4  Label2: <verbal group> Subordinate Label4  Label3: "."!
              Dependencies Label4: @nominal / verbal relation@
            Alternant A2: Syntax
              Label1: <nominal group> Governor Label7  Label2: <verbal group> Coordinate Label6(1)  Label3: "and"!
              Label4: <verbal group> KO = OK Message = Error101 Coordinate Label6(2)  Label5: "."!
              Dependencies Label6: @"and" coordination@(2) Subordinate Label7  Label7: @nominal / verbal relation@
            """ + words("nominal group", "He") + words("verbal group", "came", "left"))
        tree = '"He"(@nominal / verbal relation@(@"and" coordination@("came"(), {}())))'
        self.assert_both_ways(kb, "He came .", '"He"(@nominal / verbal relation@("came"()))')
        self.assert_both_ways(kb, "He came and left .", tree.format('"left"'))
        self.assertEqual([row[2:] for row in parsed(kb, "He came and .")],
                         [[tree.format("<verbal group>"), "", ""], ["Error101", "Error101", 'after 3 "and"']])

    def test_table_ii(self):
        for condition, present, absent in (("OK = OK", (1, ["E"]), (0, [])), ("OK = KO", (0, ["E"]), (0, [])),
                                           ("KO = OK", (1, []), (1, ["E"])), ("KO = KO", (1, []), (0, ["E"]))):
            with self.subTest(condition):
                kb = grammar("Rule R: <s> ::= " + governs('"a"', f'"b" {condition} Message = E', "r"))
                self.assertEqual([(count(kb, text), labels(kb, text)) for text in ("a b", "a")], [present, absent])

    def test_a_parse_without_a_message_outranks_those_with_one(self):
        kb = grammar("Rule R: <s> ::= " + governs('"a"', '"b" OK = OK Message = E', "faulty")
                     + governs('"a"', '"b"', "sound"))
        self.assertEqual((trees(kb, "a b"), labels(kb, "a b")), (['"a"(@sound@("b"()))'], []))


class Attributes(unittest.TestCase):
    WORDS = "".join(words("w", value, features=f"[x = {value}]") for value in "pq")

    def accepted(self, *features, left=""):
        elements = " ".join(f"<w> {each}" + " !" * (i > 0) for i, each in enumerate(features))
        kb = grammar(f"Rule R: <s> {left} ::= Alternant Syntax {elements}\n{self.WORDS}")
        return " ".join("".join(text) for text in itertools.product("pq", repeat=len(features))
                        if count(kb, " ".join(text)))

    def test_only_an_indexed_category_has_one_value(self):
        self.assertEqual(self.accepted("[x = p, q]", "[x = p, q]"), "pp qq")
        self.assertEqual(self.accepted("(x = p, q)", "(x = p, q)"), "pp pq qp qq")

    def test_a_label_abbreviates_an_attribute_or_a_sequence(self):
        self.assertEqual(self.accepted("(X1: x = p)", "(X2: x = p, q)", "(X1)"), "ppp pqp")
        self.assertEqual(self.accepted("{Sequence: (x = q) (y = r, s)}", "{Sequence}"), "qq")

    def test_labels_are_different_indexes_of_one_category(self):
        self.assertEqual(self.accepted("[e1]", "[e4: x = p, q]", "[e4]", left="[e1: x = p, q]"), "ppp pqq qpp qqq")


class Agreement(unittest.TestCase):
    PERSONS = "".join(words("w", person, features=f"[person = {person}]") for person in ("I", "II", "III"))

    def kb(self, agreement):
        element = "<w> (person = I, II, III)"
        return grammar(f"Rule R: <s> ::= {governs(element, element, 'r')} Agreement {agreement}\n{self.PERSONS}")

    @staticmethod
    def naming_the_value(condition, prefix=""):
        return f"if ({condition}) " + " ".join(f"{branch} (Message = {prefix}{letter})" for branch, letter in (
            ("true", "T"), ("false", "F"), ("not applicable", "A"), ("not determined", "D"))) + "\n"

    def values(self, condition, *texts):
        kb = self.kb(self.naming_the_value(condition))
        return "".join(label for text in texts for label in labels(kb, text))

    def test_the_truth_tables(self):
        simple = "L1(person = {}) <- L2(person = {})"
        operands = {"T": simple.format("I", "I"), "F": simple.format("I", "II"), "A": simple.format("II", "I"),
                    "D": f"~({simple.format('II', 'I')})"}
        conditions = {f"not{a}": f"~({text})" for a, text in operands.items()}
        for (a, left), (b, right), word in itertools.product(operands.items(), operands.items(), ("and", "or")):
            conditions[f"{a}{word}{b}"] = f"({left}) {word} ({right})"
        conditions["precedence"] = "{T} or {T} and {F}".format(**operands)
        kb = self.kb("".join(self.naming_the_value(text, f"{name}-") for name, text in conditions.items()))
        value = dict(label.split("-") for label in labels(kb, "I I"))
        self.assertEqual("".join(value[f"not{a}"] for a in "TFAD"), "FTDD")
        for word, table in (("and", "TFTD FFFF TFAD DFDD"), ("or", "TTTT TFFD TFAD TDDD")):
            self.assertEqual(" ".join("".join(value[a + word + b] for b in "TFAD") for a in "TFAD"), table, word)
        self.assertEqual(value["precedence"], "T")

    def test_the_arrow_points_at_the_governor(self):
        self.assertEqual(self.values("L1(person = I) <- L2(person = I)", "I I", "I II", "II I"), "TFA")
        self.assertEqual(self.values("L1(person = I) -> L2(person = I)", "I I", "I II", "II I"), "TAF")

    def test_an_index_abbreviates_a_disjunction(self):
        for condition in ("L1(person = I) <- L2(person = I) or L1(person = II) <- L2(person = II)",
                          "L1[person = I, II] <- L2[person = I, II]"):
            self.assertEqual(self.values(condition, "I I", "II II", "I II", "II III", "III I"), "TTFFA", condition)

    def test_two_governors(self):
        kb = grammar(f"""Rule R: <s> ::= Alternant Syntax
            A: <w> Coordinate C(1) B: <w> Coordinate C(2) V: <w> Subordinate D Dependencies C: @and@(2) Governor D
            D: @verb@ Agreement {self.naming_the_value("A(person = I) + B(person = II) <- V(person = I)")}
            {self.PERSONS}""")
        self.assertEqual([labels(kb, text) for text in ("I II I", "I II II", "I I I")], [["T"], ["F"], ["A"]])

    def test_else_nesting_ko_and_context(self):
        kb = self.kb("""if (L1(person = I) -> L2(person = I)) true (OK) false (Message = Person, OK)
            else if (L1(person = III) <- L2(person = III)) true (Message = Third, KO, Context = (L2))""")
        self.assertEqual([(count(kb, text), labels(kb, text)) for text in ("I I", "II I", "III III", "II II")],
                         [(1, []), (1, ["Person"]), (0, ["Third"]), (1, [])])
        self.assertEqual(parsed(kb, "III III")[0][4], '2 "III"')
        self.assertEqual([sentences(kb, f'"{person}"(@r@("I"()))') for person in ("I", "II")], [["I I"], []])


class Features(SyntaxTest):
    def test_an_external_relation_reaches_a_word_two_rules_below(self):
        self.assert_both_ways(grammar(EXTERNAL), "what did see", '"did"(@verb@("see"(@object@("what"()))))')

    def test_an_external_coordination_gets_its_entry_below(self):
        kb = grammar("""Rule R1: <s> ::= Alternant Syntax "a" Coordinate C(1) <rest> ! External C
              Dependencies C: Definition @and@(2)
            Rule R2: <rest> ::= Alternant Syntax "and" ! "b" Coordinate C(2) Dependencies C: Reference @and@(2)""")
        self.assert_both_ways(kb, "a and b", '@and@("a"(), "b"())')

    def test_what_is_cut_is_left_out_of_the_tree_and_generated_again(self):
        kb = grammar('Rule R: <s> ::= Alternant Syntax "(" <w> <end> !\n' + words("w", "a") + words("end", "x", "y"))
        self.assertEqual(trees(kb, "( a y"), ['"a"()'])
        self.assertEqual(sentences(kb, '"a"()'), ["( a x", "( a y"])

    def test_the_direction_left_reverses_the_elements_but_not_in_a_script_read_leftwards(self):
        for first, second, sentence in (("a", "b", "b a"), ("ילד", "טוב", "ילד טוב")):
            kb = imported(syntax("Rule R: <s> ::= " + governs(f'"{first}"', f'"{second}"', "r"), direction="left"))
            self.assert_both_ways(kb, sentence, f'"{first}"(@r@("{second}"()))')
            self.assertEqual(count(kb, " ".join(reversed(sentence.split()))), 0)

    def test_the_built_in_actions(self):
        kb = grammar("Rule R: <s> ::= " + governs("#word#", "#number#", "count", False))
        self.assert_both_ways(kb, "12 țări", '"țări"(@count@("12"()))')
        self.assertEqual([count(kb, text) for text in ("două țări", "12 ?")], [0, 0])
        self.assertIn("#date#", failure("parse", grammar("Rule R: <s> ::= Alternant Syntax #date#"), "a"))

    def test_a_quote_and_letters_of_any_script(self):
        kb = grammar("Rule Р1: <фраза> ::= " + governs('"é"', '"&#x22;"', "связь"))
        self.assert_both_ways(kb, 'é "', '"é"(@связь@("&#x22;"()))')
        self.assertEqual(count(kb, 'e\u0301 "'), 1)


class Recursion(SyntaxTest):
    def test_left_and_right_recursion(self):
        tree = '"a"(@r@("b"()), @r@("b"()))'
        for is_left, sentence in ((True, "a b b"), (False, "b b a")):
            kb = grammar("Rule R: <s> ::= " + governs("<s>", '"b"', "r", is_left) + 'Alternant Syntax "a"')
            self.assert_both_ways(kb, sentence, tree)

    def test_conjuncts_have_a_catalan_number_of_parses(self):
        kb = grammar(CONJUNCTS)
        for n in (0, 1, 2, 5, 39, 60):
            self.assertEqual(count(kb, " and ".join("x" * (n + 1))), math.comb(2 * n, n) // (n + 1))
        different = set(trees(kb, " and ".join("x" * 6)))
        self.assertEqual(len(different), 42)
        self.assertEqual(sentences(kb, min(different)), [" and ".join("x" * 6)])

    def test_a_cycle_is_refused_only_where_it_gives_endless_parses(self):
        kb = grammar("""Rule R1: <s> ::= Alternant Syntax <loop> Alternant Syntax "b"
            Rule R2: <loop> ::= Alternant Syntax <again> Alternant Syntax "a"
            Rule R3: <again> ::= Alternant Syntax <loop>""")
        self.assert_both_ways(kb, "b", '"b"()')
        self.assertRegex(failure("parse", kb, "a"), "cycle")
        self.assertEqual(sentences(kb, '"a"()'), ["a"])

    def test_a_sentence_past_the_limit(self):
        self.assertRegex(failure("parse", grammar(CONJUNCTS), "x " * 1001), "1001 tokens; the limit is 1000")


if __name__ == "__main__":
    unittest.main()
