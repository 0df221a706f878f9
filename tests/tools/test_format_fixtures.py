"""Files of every released format version, which each later lexkb must read: see docs/format.md."""
import re
import shlex
import shutil
import sqlite3
import unittest
from contextlib import closing

from program import ROOT, document, imported, lexkb, scratch

VERSIONS = {int(folder.name.removeprefix("format-")): folder for folder in (ROOT / "tests/data").glob("format-*")}
NEWEST = VERSIONS[max(VERSIONS)]


def copy_of(fixture):
    return shutil.copyfile(fixture, scratch(fixture.name))


def select(kb, query):
    with closing(sqlite3.connect(kb)) as database:
        return database.execute(query).fetchall()


def answer(question, kb):
    """The lines that a command prints, or the rows of a query."""
    if question.startswith("SELECT"):
        return ["|".join(map(str, row)) for row in select(kb, question)]
    return lexkb(*(kb if word == "KB" else word for word in shlex.split(question))).rstrip("\n").splitlines()


def expected_answers(folder):
    blocks = re.split(r"^> ", (folder / "answers.txt").read_text(encoding="utf-8"), flags=re.MULTILINE)[1:]
    return {question: lines for question, *lines in (block.rstrip("\n").split("\n") for block in blocks)}


def schema_of(kb):
    """Each table, index, view and trigger as its tokens, so that comments and layout do not count."""
    token = re.compile(r"--.*|'[^']*'|\"[^\"]*\"|\w+|\S")
    return {name: " ".join(word.strip('"') for word in token.findall(sql) if not word.startswith("--"))
            for name, sql in select(kb, "SELECT name, sql FROM sqlite_schema WHERE sql NOT NULL")}


def packed(kb):
    out = scratch("packed.lkb")
    lexkb("pack", kb, out)
    return out


class OldFiles(unittest.TestCase):
    def assert_answers(self, kb, folder, with_sql=True):
        answers = expected_answers(folder)
        self.assertTrue(answers)
        for question, lines in answers.items():
            if with_sql or not question.startswith("SELECT"):
                with self.subTest(kb=kb.name, version=folder.name, question=question):
                    self.assertEqual(answer(question, kb), lines)

    def test_they_give_their_answers_pass_the_check_and_stay_unchanged(self):
        for version, folder in VERSIONS.items():
            for fixture in (folder / "working.lkb", folder / "packed.lkb"):
                kb = copy_of(fixture)
                self.assertEqual(document("info", kb)["format_version"], version)
                self.assert_answers(kb, folder)
                self.assertIn("is coherent", lexkb("check", kb))
                self.assertTrue(kb.read_bytes() == fixture.read_bytes())

    def test_their_exported_sections_give_the_same_answers(self):
        for folder in VERSIONS.values():
            for name in ("working.lkb", "packed.lkb"):
                kb = copy_of(folder / name)
                again = imported(*lexkb("export", kb, "--format", "lkb-xml", "--out", scratch("xml")).splitlines())
                self.assertCountEqual(lexkb("export", again, "--format", "tsv").splitlines(),
                                      lexkb("export", kb, "--format", "tsv").splitlines())
                self.assert_answers(again, folder, with_sql=False)

    def test_a_working_file_can_be_edited_and_packed(self):
        for folder in VERSIONS.values():
            kb = copy_of(folder / "working.lkb")
            lexkb("add", kb, "clasă", "--like", "casă")
            self.assertEqual(schema_of(kb), schema_of(NEWEST / "working.lkb"))
            for file in (kb, packed(kb)):
                self.assertIn("claselor\tclasă\t", lexkb("lookup", file, "--tsv", "claselor"))
                self.assertIn("is coherent", lexkb("check", file))
                self.assert_answers(file, folder)


class TodaysFormat(unittest.TestCase):
    maxDiff = None

    def test_a_changed_schema_needs_a_new_version_and_its_fixtures(self):
        working = imported(*sorted((NEWEST / "sources").iterdir()))
        self.assertEqual(sorted(VERSIONS), list(range(1, document("info", working)["format_version"] + 1)))
        for today, name in ((working, "working.lkb"), (packed(working), "packed.lkb")):
            self.assertEqual(schema_of(today), schema_of(NEWEST / name), "see docs/format.md, Adding a version")

    def test_no_table_of_the_newest_working_fixture_is_empty(self):
        kb = copy_of(NEWEST / "working.lkb")
        tables = [name for name, in select(kb, "SELECT name FROM sqlite_schema WHERE type = 'table'")]
        self.assertEqual([table for table in tables if not select(kb, f"SELECT 1 FROM {table} LIMIT 1")], [])
