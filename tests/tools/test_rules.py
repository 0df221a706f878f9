"""Morphology, inflection rules and entries as GRAALAN text, and `lexkb rule`."""
import contextlib
import sqlite3
import unittest

from program import attempt, document, failure, imported, lexkb, sample, scratch, tsv, usage_error, write


def section(name, text):
    return write(f"{name}.graalan", f"Section {name} Source language RUM\n{text}\nend of section\n")


def language(rules, entries):
    return section("inflection", rules), section("lexicon", entries)


def forms(kb, lemma):
    return [row[0] for row in tsv("inflect", kb, lemma)]


def exported(kb):
    folder = scratch("sections")
    lexkb("export", kb, "--format", "lkb-xml", "--out", folder)
    return {file: file.read_text(encoding="utf-8") for file in sorted(folder.iterdir())}


def sql(kb, statement):
    with contextlib.closing(sqlite3.connect(kb)) as connection, connection:
        return connection.execute(statement).fetchall()


def refusal(name, text):
    return failure("import", scratch("new.lkb"), section(name, text))


BASIC = 'Rule one: [number: singular] keep  Rule many: [number: plural] append "i"'
COMPOUND = "Rule noun = both  Rule both = one + many"
ENTRY = 'Entry "an" [class: noun] Rule noun'
FUTURE = '''Rule verb: [tense: future]
  if not (begins "x" or is "y") and [class: verb, noun] then only for generation tagging "t"
    replace last "â" by "i" append "t" phonetic replace "a" by "at"
    add before (be: "fi" [mood: infinitive] @perfect@)
    add before ("voi" [person: I] @future@ of be exclusive)
    add after "azi"'''


class Operations(unittest.TestCase):
    def test_each_operation(self):
        cases = {'keep': "abăba", 'append "x"': "abăbax", 'prepend "x"': "xabăba",
                 'replace "ba" by "x"': "abăx", 'replace initial "ab" by "x"': "xăba",
                 'replace first "b" by "x"': "axăba", 'replace last "b" by "x"': "abăxa",
                 'delete "a"': "abăb", 'delete 2 at 1': "aba", 'replace 1 at 2 from begin by "x"': "abxba",
                 'insert "x" at 3': "abxăba", 'replace all by "x"': "x", 'add after "x"': "abăba x"}
        for step, form in cases.items():
            with self.subTest(step):
                kb = imported(*language(f"Rule r: [a: b] {step}", 'Entry "abăba" Rule r'))
                self.assertEqual(forms(kb, "abăba"), [form])

    def test_letters_that_the_lemma_lacks_are_refused(self):
        for step in ('replace "ă" by "e"', 'delete last "z"', 'delete initial "n"'):
            message = failure("import", scratch("new.lkb"),
                              *language(f"Rule noun = b  Rule b: keep [a: b] {{ {step} }}", ENTRY))
            self.assertRegex(message, r'lexicon.graalan:2.*entry "an", rule "noun", rule "b".*does not find')

    def test_branches_share_features_and_steps(self):
        kb = imported(*language('Rule noun: [a: 1, 2] append "i" { [a: 1] keep [b: 3] append "lor" }', ENTRY))
        self.assertEqual([(row[0], row[2]) for row in tsv("inflect", kb, "an")],
                         [("ani", "[class: noun][a: 1]"), ("anilor", "[class: noun][a: 1, 2][b: 3]")])


class Conditions(unittest.TestCase):
    def test_the_first_branch_that_holds_gives_the_form(self):
        expected = {"fugă": "1", "vacă": "2", "lup": "3", "leu": "4", "ou": "5", "lac": "5"}
        kb = imported(*language('''Rule r: [a: b]
            if ends "[cg]ă" and not begins "v" then append "1"
            else if ends "ă", "e" then append "2"
            else if [gender: masculine] then { if ends "[^aeiou]" then append "3" else append "4" }
            else if is "ou" or is "l[ao]c" then append "5"''', " ".join(
                f'Entry "{lemma}" [gender: {"masculine" if mark in "34" else "neuter"}] Rule r'
                for lemma, mark in expected.items())))
        for lemma, mark in expected.items():
            self.assertEqual(forms(kb, lemma), [lemma + mark])

    def test_an_entry_that_gets_no_form_is_refused(self):
        self.assertIn('"an"', failure("import", scratch("new.lkb"),
                                      *language('Rule noun: if ends "x" then keep', ENTRY)))

    def test_an_edit_in_sql_reaches_the_forms(self):
        kb = imported(*language('Rule noun: [a: b] if ends "n" then keep [a: c] if ends "x" then append "i"', ENTRY))
        sql(kb, "UPDATE conditions SET pattern = 'an' WHERE pattern = 'x'")
        lexkb("update", kb)
        self.assertEqual(forms(kb, "an"), ["an", "ani"])


class CompoundRules(unittest.TestCase):
    def setUp(self):
        self.files = [section("lexicon", ENTRY), section("inflection", COMPOUND), section("inflection", BASIC)]
        self.kb = imported(*self.files)

    def test_are_stored_as_lists_whatever_the_order(self):
        self.assertEqual(forms(self.kb, "an"), ["an", "ani"])
        self.assertEqual(sql(self.kb, "SELECT rule, part FROM compound_rules ORDER BY rule, position"),
                         [("both", "one"), ("both", "many"), ("noun", "both")])
        self.assertEqual({file["added"] for file in document("import", self.kb, *self.files)}, {0})

    def test_a_replaced_part_reaches_the_entries(self):
        other = section("inflection", BASIC.replace('"i"', '"uri"'))
        self.assertIn("--replace", failure("import", self.kb, other))
        lexkb("import", self.kb, other, "--replace")
        self.assertEqual(forms(self.kb, "an"), ["an", "anuri"])

    def test_two_rules_may_change_places(self):
        lexkb("import", self.kb, section("inflection", "Rule both = noun  Rule noun = many"), "--replace")
        self.assertEqual(forms(self.kb, "an"), ["ani"])

    def test_an_edited_part_reaches_the_entries(self):
        sql(self.kb, "UPDATE operations SET text = 'e'")
        lexkb("update", self.kb)
        self.assertEqual(forms(self.kb, "an"), ["an", "ane"])

    def test_entries_keep_the_forms_of_a_deleted_part(self):
        sql(self.kb, "DELETE FROM rules WHERE name = 'many'")
        lexkb("update", self.kb)
        self.assertEqual(forms(self.kb, "an"), ["an", "ani"])

    def test_loops_are_refused(self):
        self.assertRegex(refusal("inflection", "Rule a = b\nRule b = a"), r"inflection.graalan:3.*loop")
        self.assertIn("loop", failure("import", self.kb, section("inflection", "Rule one = noun"), "--replace"))
        sql(self.kb, "UPDATE rule_parts SET part_id = rule_id")
        self.assertIn("loop", failure("update", self.kb))

    def test_growth_is_limited(self):
        doubling = "".join(f"Rule r{i + 1} = r{i} + r{i}\n" for i in range(40))
        self.assertIn("limit", refusal("inflection", "Rule r0: keep\n" + doubling))
        chain = "".join(f"Rule r{i} = r{i + 1}\n" for i in range(200))
        self.assertIn("limit", refusal("inflection", chain + "Rule r200: keep"))


class Faults(unittest.TestCase):
    def test_each_names_its_line_and_cause(self):
        for name, text, cause in (
                ("inflection", "Rule a = b", 'no rule "b"'),
                ("inflection", "Rule a: [n: s]", "expected keep"),
                ("inflection", "Rule a: [n: s] { [n: p] keep }", "contradict"),
                ("inflection", "Rule a: [n: s [c: d]] keep", "flat"),
                ("inflection", 'Rule a: append "x" if ends "b" then keep', "put this choice in"),
                ("inflection", 'Rule a: if ends "[ab" then keep', "closing ]"),
                ("inflection", 'Rule a: add before ("x" @r@ of y)', "labelled y"),
                ("inflection", 'Rule a: add before (x: "x" @r@ of x)', "loop"),
                ("inflection", "Rule a: " + "{" * 5000, "limit"),
                ("inflection", "Rule a: if " + "not " * 5000, "limit"),
                ("morphology", "[a <lemma>: b]", "flag of the attribute"),
                ("morphology", "[a: b <entry supplement>]", "given already"),
                ("morphology", "[a: b {L}]", "no label"),
                ("morphology", "[a: b" * 5000, "limit"),
                ("lexicon", 'Entry "a" [b: c [d: e]]', "flat")):
            with self.subTest(text[:40]):
                message = refusal(name, text)
                self.assertRegex(message, rf"{name}.graalan:[23]:")
                self.assertIn(cause, message)

    def test_check_reports_what_rules_lack_and_waste(self):
        kb = imported(section("morphology", "[class: noun][number: singular, plural]"), *language(
            f'{BASIC} Rule noun = one + odd  Rule odd: [case: dative] if ends "x" then keep', ENTRY))
        findings = attempt("check", kb, "--tsv").stdout
        self.assertRegex(findings, r'rule "odd".*lacks the category "case"')
        self.assertRegex(findings, r'rule "odd".*meets the condition ends "x"')
        self.assertRegex(findings, r'rule "many".*no entry has this rule')
        self.assertNotIn('rule "one"', findings)


class RoundTrip(unittest.TestCase):
    def test_nothing_is_lost(self):
        files = (section("morphology", '''
            [class <abbreviation "cl." treatment "p" comment "c">:
               noun <lemma entry> {N: (number <inflects>: singular, plural <supplement hint>)},
               verb {N} [T: tense = future] [voice <comment "none">:], adverb [T]]
            Labels RUM  noun = "substantiv", "s."  end of labels'''),
                 *language(f"{COMPOUND} {BASIC} {FUTURE}", f'''{ENTRY} As [number: singular <hint>]
                     Supplement "anii" [number: plural <comment "why">] Unlisted "anu" [number: singular]
                     Entry "cânta" [class <treatment "q">: verb <not lemma>] Rule verb'''))
        kb = imported(*files)
        first = exported(kb)
        again = imported(*first)
        self.assertEqual(list(exported(again).values()), list(first.values()))
        self.assertEqual({file["added"] for file in document("import", again, *files)}, {0})
        text = "".join(first.values())
        for part in ('treatment="p" comment="c" abbreviation="cl."', 'lexicon="supplement" hint="yes"',
                     'indexed="no"', "<name>voice</name>", "<abbreviation>s.<", 'comment="why"',
                     '<form lexicon="no">anu', 'lemma="yes" lexicon="entry" hint="yes">singular',
                     'treatment="q">class', 'lemma="no" lexicon="entry" hint="no">verb', '<part rule="both"',
                     "<not><or><begins>x</begins><is>y</is></or></not>", "<phonetic>", 'search="yes"',
                     'features="[person: I]" relation="future" governor="1"', 'only_for="generation" tagging="t"'):
            self.assertIn(part, text)


class Command(unittest.TestCase):
    def test_shows_the_tree_of_an_analytic_form(self):
        kb = imported(*language(FUTURE, 'Entry "cânta" [class: verb] Rule verb'))
        [inflection] = document("rule", kb, "--of", "cânta")[0]["inflections"]
        self.assertEqual(inflection["form"], "voi fi cintat azi")
        self.assertEqual(inflection["dependency_tree"],
                         '"cintat"(@perfect@("fi"(@future@("voi"()))), @dependent@("azi"()))')
        self.assertEqual(inflection["condition"], 'not (begins "x" or is "y") and [class: verb, noun]')
        self.assertEqual(inflection["phonetic_operations"], ['replace "a" by "at"'])
        self.assertEqual(inflection["added_words"][1],
                         {"word": "voi", "features": "[person: I]", "relation": "future", "governor": 1})

    def test_a_lemma_has_only_the_inflections_that_apply(self):
        self.assertIn("Rule domn = singular + plural", lexkb("rule", sample(), "domn"))
        self.assertEqual([row[6] for row in tsv("rule", sample(), "--of", "frate")], forms(sample(), "frate"))

    def test_faults(self):
        self.assertIn("either", usage_error("rule", sample()))
        self.assertIn("has no rule", failure("rule", sample(), "none"))
        self.assertIn("has no lemma", failure("rule", sample(), "--of", "none"))


if __name__ == "__main__":
    unittest.main()
