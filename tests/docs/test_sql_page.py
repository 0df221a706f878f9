"""Runs each query of the SQL page on the sample, and compares it with the answer shown below it."""
import re
import subprocess
import unittest

from docs.manual import blocks, checkout, prose
from program import ROOT

PAGE = ROOT / "docs/sql.md"


def sqlite(script, folder):
    done = subprocess.run(["sqlite3", "-bail", "ro.lkb"], input=script, cwd=folder, capture_output=True,
                          encoding="utf-8", check=False)
    return done.stdout.splitlines(), done.stderr


class SqlPage(unittest.TestCase):
    def test_each_query_gives_the_answer_shown(self):
        queries = [block.text for block in blocks("sql", pages=[PAGE])]
        self.assertGreaterEqual(len(queries), 10)
        extension_section = PAGE.read_text(encoding="utf-8").partition("## The extension")[2]
        folder = checkout()
        for query in queries:
            with self.subTest(query=query):
                shown = re.findall(r"^-- (.*)", query, re.M)
                self.assertTrue(shown)
                load = ".load build/lexkb_sqlite\n" if query in extension_section else ""
                self.assertEqual(sqlite(load + query, folder), (shown, ""))

    def test_each_view_has_the_columns_listed(self):
        views = re.findall(r"^\| `(\w+)` \| `(\w+, .*?)` \|", prose(PAGE), re.M)
        self.assertGreater(len(views), 5)
        folder = checkout()
        for view, columns in views:
            with self.subTest(view=view):
                self.assertEqual(sqlite(f"SELECT name FROM pragma_table_info('{view}')", folder),
                                 (columns.split(", "), ""))
