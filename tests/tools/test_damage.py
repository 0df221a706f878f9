"""A damaged knowledge base gets an answer or an error from every command, and `check` names the damage."""
import functools
import random
import re
import shutil
import sqlite3
import subprocess
import unittest
from contextlib import closing
from pathlib import Path

import test_sqlite_extension as extension
from program import LEXKB, attempt, imported, lexkb, sample, scratch, write

SECONDS = 20
SENTENCE = "Ploile văratice sunt călduțe"
LOOKUP = [("lookup", "ploile", "Domnului", "zzzile", "--guess"), ("spell", "tarile", "polaie"), ("info",),
          ("inflect", "domn", "--json"), ("export", "--format", "tsv")]
RULES = [("rule", "--of", "veni"), ("rule", "domn"), ("gaps", "domn"), ("roots", "domn"), ("configurator",)]
SOUNDS = [("hyphenate", "prietenilor"), ("pronounce", "ploile")]
TEXT = [("annotate", "-"), ("translate", "face parte"), ("related", "caldele")]
GRAMMARS = [("parse", SENTENCE), ("tag parse", "ploaia vine")]
WRITING = [("update",), ("add", "pom", "--like", "domn"), ("remove", "munte")]
EVERYTHING = LOOKUP + RULES + SOUNDS + TEXT + GRAMMARS

# What the standard library says when it throws, which is never the answer to a bad file.
FOREIGN_MESSAGE = re.compile(r"basic_string|vector::|map::at|optional|bad_|out of memory|the schema has no")

CONFIGURATOR = "(SELECT tree_id FROM named_trees)"
TREE_OF_DOMN = "(SELECT tree_id FROM forms WHERE form = 'domn' LIMIT 1)"
NOT_UTF8 = "CAST(x'61ff8062c8' AS TEXT)"
HUGE = 2 ** 63 - 1


def below_domn(tree):
    return f"""UPDATE attribute_values SET subtree_id = {tree}
               WHERE attribute_id IN (SELECT attribute_id FROM tree_attributes WHERE tree_id = {TREE_OF_DOMN})"""


def tower(levels, values):
    """Adds tree 10001, which has so many levels, with so many values on each."""
    return f"""CREATE TEMP TABLE n AS WITH RECURSIVE n(i) AS
                 (SELECT 10001 UNION SELECT i + 1 FROM n WHERE i < {10000 + levels}) SELECT i FROM n;
               INSERT INTO trees SELECT i, 0, NULL FROM n;
               INSERT INTO attributes SELECT i, 0, 'a', 1 FROM n;
               INSERT INTO tree_attributes SELECT i, 1, i FROM n;
               INSERT INTO attribute_values SELECT n.i, v.i, 'v' || v.i, nullif(n.i + 1, {10001 + levels})
               FROM n, n v WHERE v.i <= {10000 + values};"""


@functools.cache
def packed_sample():
    kb = scratch("packed.lkb")
    lexkb("pack", sample(), kb)
    return kb


def copy_of(kb):
    return Path(shutil.copy(kb, scratch("damaged.lkb")))


def edited(kb, script, unnoticed=False):
    """A copy, changed with foreign keys and CHECKs off. An unnoticed edit sets off no trigger either."""
    copy = copy_of(kb)
    with closing(sqlite3.connect(copy, isolation_level=None)) as db:
        triggers = db.execute("SELECT name, sql FROM sqlite_schema WHERE type = 'trigger' AND ?",
                              [unnoticed]).fetchall()
        db.executescript(";".join(["PRAGMA synchronous = OFF; PRAGMA ignore_check_constraints = ON; BEGIN",
                                   *(f"DROP TRIGGER {name}" for name, _ in triggers), script,
                                   *(sql for _, sql in triggers), "COMMIT"]))
    return copy


def run(kb, command, *operands):
    return subprocess.run([LEXKB, *command.split(), kb, *operands], input="El face parte din ploi.", timeout=SECONDS,
                          capture_output=True, encoding="utf-8", errors="replace", check=False)


def faults(kb):
    return "\n".join(line for line in run(kb, "check", "--tsv").stdout.split("\n") if line.startswith("fault"))


class DamageTest(unittest.TestCase):
    def assert_survived(self, kb, commands):
        for command in commands:
            done = run(kb, *command)
            self.assertIn(done.returncode, (0, 1), (command, done.stderr))
            self.assertNotRegex(done.stderr, FOREIGN_MESSAGE, command)

    def assert_found(self, kb, finding):
        done = run(kb, "check", "--tsv")
        self.assertEqual(done.returncode, 1, done.stderr)
        self.assertRegex(done.stdout, f"(?m)^fault\t.*{finding}", done.stderr)

    def assert_handled(self, cases, commands, original=sample, unnoticed=False):
        copying = [("pack", scratch("out.lkb")), ("export", "--format", "lkb-xml", "--out", scratch("out"))]
        for script, finding in cases:
            with self.subTest(script, file=original.__name__):
                kb = edited(original(), script, unnoticed or original is packed_sample)
                self.assert_found(kb, finding)
                self.assert_survived(kb, commands + copying + (WRITING if original is sample else []))

    def assert_handled_in_both(self, cases, commands):
        self.assert_handled(cases, commands)
        self.assert_handled(cases, commands, packed_sample)


class Rows(DamageTest):
    def test_tree_nodes(self):
        self.assert_handled_in_both([
            (below_domn(TREE_OF_DOMN), r"tree \d+ is part of a loop"),
            (f"UPDATE attribute_values SET subtree_id = {CONFIGURATOR} WHERE subtree_id NOT NULL", "part of a loop"),
            (tower(2500, 1) + below_domn(10001), "nested deeper than the limit"),
            (tower(60, 2) + "UPDATE articles SET features_id = 10001; UPDATE syntax_rules SET features_id = 10001",
             "tree 10001 has more values than the limit"),
            (below_domn(-5), "table attribute_values.* what the table trees lacks"),
            ("DELETE FROM attribute_values WHERE name = 'noun'", r"attribute \d+ is missing or has no values"),
            ("UPDATE attributes SET name = '' WHERE name = 'case'", "CHECK constraint failed in attributes"),
        ], LOOKUP[:2] + RULES[2:] + [("related", "ploaie", "--json")] + GRAMMARS)

    def test_the_recursive_views_end_on_a_loop_of_nodes(self):
        with closing(sqlite3.connect(edited(sample(), below_domn(TREE_OF_DOMN)))) as db:
            pairs = db.execute("SELECT value FROM form_features WHERE form = 'domn'").fetchall()
        self.assertIn(("noun",), pairs)

    def test_rules(self):
        self.assert_handled([
            ("UPDATE rule_parts SET part_id = rule_id", "is a part of itself"),
            ("UPDATE conditions SET parent = node", "CHECK constraint failed in conditions"),
            ("UPDATE conditions SET parent = -1", "parent that does not exist"),
            ("UPDATE conditions SET pattern = '[a' WHERE kind = 'ends'", "lacks its closing"),
            ("UPDATE added_words SET governor = 1", "an added word depends on itself"),
            ("UPDATE added_words SET governor = 1000000", "no added word 1000000"),
            (f"UPDATE operations SET position = -1, length = {HUGE}", "CHECK constraint failed in operations"),
            ("UPDATE operations SET kind = 'swap'", "CHECK constraint failed in operations"),
            ("DELETE FROM inflections", "table operations.* what the table inflections lacks"),
        ], RULES + SOUNDS[1:])

    def test_entries_and_forms(self):
        self.assert_handled([
            (f"UPDATE entries SET description_id = {HUGE}, rule_id = -1", "what the table descriptions lacks"),
            ("UPDATE inflected_forms SET tree_id = 0, tagging_id = 7", "what the table taggings lacks"),
            ("UPDATE forms SET form = '' WHERE form = 'domn'", "CHECK constraint failed in inflected_forms"),
            ("UPDATE entries SET lemma = hex(zeroblob(40000)) WHERE lemma = 'domn'", "longer than the limit"),
            (f"UPDATE forms SET form = {NOT_UTF8} || form", "column form has text that is not UTF-8"),
            (f"UPDATE entries SET lemma = lemma || {NOT_UTF8} WHERE id > 9", "column lemma has text that is not UTF-8"),
        ], LOOKUP + RULES[2:4] + TEXT[:1])

    def test_packed_lexicon(self):
        self.assert_handled([
            (f"UPDATE OR IGNORE paradigm_roots SET cut = -{HUGE}", "a cut reaches outside its lemma"),
            ("UPDATE endings SET count = -1; DELETE FROM lookup_index", "a count is below 0"),
            ("INSERT INTO neighbours VALUES (NULL, NULL, -1)", "a count is below 1"),
            ("UPDATE endings SET only_for = 'me'", '"me" is not a value'),
            ("DELETE FROM paradigms", "what the table paradigms lacks"),
            ("UPDATE endings SET ending = ending || 'x'", "says something else than the tables.*pack"),
        ], LOOKUP + RULES[2:4] + TEXT[:1], packed_sample)

    def test_sounds(self):
        self.assert_handled_in_both([
            ("UPDATE class_members SET class = 'nucleus' WHERE class = 'vowel'", "<nucleus> contains itself"),
            (f"UPDATE hyphenation_minimums SET letters = -{HUGE}", "at least 1 letter"),
            ("UPDATE letters SET letter = '' WHERE letter = 'e'; UPDATE letter_groups SET letters = ''", "is empty"),
            (f"UPDATE letters SET signs = {NOT_UTF8}, capital = {NOT_UTF8}", "column signs has text that is not UTF-8"),
        ], LOOKUP[:2] + SOUNDS)

    def test_expressions(self):
        self.assert_handled_in_both([
            (f"UPDATE {table} SET label = id, relation = 'r', governor = id", "in a loop")
            for table in ("expression_words", "source_words")
        ] + [("DELETE FROM subtree_words; DELETE FROM target_words", "there are no words")], TEXT)

    def test_grammars(self):
        self.assert_handled_in_both([
            (f"UPDATE agreement_steps SET parent = {HUGE} WHERE parent NOT NULL", "is no earlier step"),
            ("UPDATE alternant_relations SET target = label", "cannot be linked"),
            ("UPDATE agreement_terms SET kind = 'and'", "rule"),
            ("UPDATE tree_nodes SET parent = 2 WHERE parent = 1", "does not follow its parent"),
        ], GRAMMARS)

    def test_a_loop_of_types(self):
        types = write("a.xml", '<structures sourceLanguage="eng"><type name="a"/>'
                               '<type name="b"><supertype name="a"/></type></structures>')
        kb = edited(imported(types),
                    "INSERT INTO supertypes SELECT NULL, id, 'b' FROM structure_types WHERE name = 'a'")
        self.assert_found(kb, "form a loop")
        self.assertEqual(attempt("fs", "unify", "a[]", "b[]", "--kb", kb).returncode, 1)


class Derived(DamageTest):
    CASES = [
        (f"UPDATE trees SET digest = 1 WHERE id = {TREE_OF_DOMN}", r"the digest of tree \d+"),
        ("UPDATE attributes SET digest = 1 WHERE name = 'gender'", r"the digest of attribute \d+"),
        (f"UPDATE trees SET text = '[a: b]' WHERE id = {TREE_OF_DOMN}", r"the text of tree \d+"),
        (f"UPDATE trees SET text = NULL WHERE id = {TREE_OF_DOMN}", r"the text of tree \d+"),
        ("UPDATE lookup_index SET bytes = substr(bytes, 1, 200)", "the index is broken"),
    ]

    def test_wrong_derived_rows_are_found_and_the_remedy_works(self):
        for script, finding in self.CASES:
            with self.subTest(script):
                self.assert_found(edited(packed_sample(), script, unnoticed=True), finding)
                kb = edited(sample(), script)
                kb = edited(kb, "DELETE FROM pending_edits")
                self.assert_found(kb, finding + ".*DELETE FROM lookup_index")
                kb = edited(kb, "DELETE FROM lookup_index")
                lexkb("update", kb)
                self.assertEqual(faults(kb), "")

    def test_a_sound_index_that_says_something_else(self):
        other = edited(sample(), "UPDATE forms SET form = 'dom' WHERE form = 'domn'; DELETE FROM lookup_index")
        lexkb("update", other)
        with closing(sqlite3.connect(other)) as db:
            index, = db.execute("SELECT hex(bytes) FROM lookup_index").fetchone()
        for original in sample(), packed_sample():
            kb = edited(original, f"UPDATE lookup_index SET bytes = x'{index}'")
            self.assert_found(kb, 'something else than the tables about 1 lemma, such as "domn"')

    def test_edits_that_no_trigger_saw(self):
        self.assert_handled([
            ("UPDATE inflected_forms SET form = 'dom' WHERE form = 'domn'", "something else than the tables"),
            ("UPDATE operations SET text = 'x' WHERE text = 'ul'", 'entry "domn".*its forms are not those'),
        ], LOOKUP[:1], unnoticed=True)

    def test_ordinary_edits_and_additions_are_no_damage(self):
        kb = edited(sample(), """UPDATE forms SET form = 'dom' WHERE form = 'domn';
                                 CREATE TABLE notes (lemma, note); CREATE INDEX by_form ON inflected_forms (form);
                                 CREATE VIEW words AS SELECT form FROM forms; ANALYZE""")
        self.assertEqual(faults(kb), "")
        for command in WRITING:
            lexkb(command[0], kb, *command[1:])
            self.assertEqual(faults(kb), "")


class Schema(DamageTest):
    def test_tables_and_columns(self):
        cases = [
            ("DROP TABLE settings", "table settings\tthe table is missing"),
            ("DROP TABLE letter_equivalents", "table letter_equivalents\tthe table is missing"),
            ("DROP TABLE syllable_rules", "table syllable_rules\tthe table is missing"),
            ("ALTER TABLE labels DROP COLUMN translation", "the column translation is missing"),
            ("ALTER TABLE trees ADD COLUMN note TEXT", 'the column "note" is not one of'),
            ("CREATE TEMP TABLE t AS SELECT * FROM named_trees; DROP TABLE named_trees;"
             "CREATE TABLE named_trees AS SELECT * FROM t", "the column name has another place, type or key"),
            ("DROP TABLE named_trees; CREATE VIEW named_trees AS "
             "WITH RECURSIVE n(name, tree_id) AS (SELECT 1, 1 UNION ALL SELECT * FROM n) SELECT * FROM n",
             "table named_trees\tthe table is missing"),
            ("REPLACE INTO settings SELECT 'packed', 1 - count(*) FROM settings WHERE name = 'packed'",
             'the setting "packed"'),
        ]
        self.assert_handled_in_both(cases, LOOKUP[:3] + RULES[-1:] + SOUNDS[:1])

    def test_indexes_views_and_triggers(self):
        self.assert_handled([("DROP INDEX entries_by_lemma", "the index entries_by_lemma is missing"),
                             ("DROP VIEW lemmas", "the view lemmas is missing")], LOOKUP[:1])
        self.assert_found(edited(packed_sample(), "DROP TRIGGER lexkb_before_insert_endings"), "trigger")

    def test_a_writer_catches_up_with_what_a_dropped_trigger_missed(self):
        kb = edited(sample(), """DROP TRIGGER lexkb_after_update_attributes;
                                 UPDATE attributes SET is_indexed = 0 WHERE name = 'gender'""")
        self.assert_found(kb, "the trigger lexkb_after_update_attributes is missing")
        self.assert_found(kb, "the text of tree")
        lexkb("update", kb)
        self.assertNotRegex(faults(kb), "(?m)^fault\tfile")


class Bytes(DamageTest):
    def test_a_file_that_is_cut_short(self):
        for original in sample(), packed_sample():
            image = original.read_bytes()
            for size in [100, 8192, len(image) - 1, *random.Random(1).sample(range(100, len(image)), 4)]:
                with self.subTest(file=original.name, size=size):
                    kb = scratch("cut.lkb")
                    kb.write_bytes(image[:size])
                    self.assert_found(kb, f"cut short: it has {size} of its {len(image)} bytes")
                    self.assert_survived(kb, LOOKUP + WRITING)

    def test_a_page_of_zeros(self):
        kb = copy_of(sample())
        with closing(sqlite3.connect(kb)) as db:
            start, = db.execute("SELECT (rootpage - 1) * page_size FROM sqlite_schema, pragma_page_size "
                                "WHERE name = 'inflected_forms'").fetchone()
        with kb.open("r+b") as file:
            file.seek(start)
            file.write(bytes(512))
        self.assert_found(kb, "(Page|page|malformed)")
        self.assert_survived(kb, EVERYTHING + WRITING)

    def test_flipped_bits(self):
        for seed in range(12):
            with self.subTest(seed=seed):
                chance = random.Random(seed)
                image = bytearray((sample, packed_sample)[seed % 2]().read_bytes())
                for at in chance.sample(range(100, len(image)), 4 + seed):
                    image[at] ^= 1 << chance.randrange(8)
                kb = scratch("flipped.lkb")
                kb.write_bytes(image)
                self.assert_survived(kb, [("check",)] + EVERYTHING + WRITING)

    def test_no_flip_in_the_index_changes_an_answer_unnoticed(self):
        with closing(sqlite3.connect(packed_sample())) as db:
            index, = db.execute("SELECT bytes FROM lookup_index").fetchone()
            words = "\n".join(form for form, in db.execute("SELECT DISTINCT form FROM forms"))
        answers = lexkb("lookup", packed_sample(), "--tsv", "-", stdin=words)
        changed = 0
        for at in random.Random(2).sample(range(len(index)), 40):
            flipped = index[:at] + bytes([index[at] ^ 1]) + index[at + 1:]
            kb = edited(packed_sample(), f"UPDATE lookup_index SET bytes = x'{flipped.hex()}'")
            done = subprocess.run([LEXKB, "lookup", kb, "--tsv", "-"], input=words.encode(), capture_output=True,
                                  timeout=SECONDS, check=False)
            self.assertIn(done.returncode, (0, 1), at)
            if done.stdout != answers.encode():
                changed += 1
                self.assert_found(kb, "lookup_index")
        self.assertGreater(changed, 5)


@unittest.skipUnless(extension.EXTENSION.with_suffix(".so").exists(), "this build has no shared libraries")
class Extension(DamageTest):
    def test_the_tokenizer_refuses_a_damaged_file(self):
        kb = edited(sample(), below_domn(TREE_OF_DOMN))
        self.assertIn("is part of a loop", extension.error(".log stderr\n" + extension.create(kb)))
