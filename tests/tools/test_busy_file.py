"""The program, while another run of it is in the middle of a write."""
import sqlite3
import subprocess
import time
import unittest
from contextlib import closing

from program import TIMEOUT, lexicon, lexkb, start, tsv


def is_being_written(kb):
    with closing(sqlite3.connect(kb, timeout=0)) as database:
        try:
            database.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError:
            return True
    return False


class DuringAnImport(unittest.TestCase):
    def setUp(self):
        self.kb = lexicon(("pom", "pom", "[number: one]"), ("pomi", "pom", "[number: many]"))
        self.importer = self.enterContext(start("import", self.kb, "-"))
        self.addCleanup(self.importer.kill)
        # More than it reads to find the format; then it holds the lock and waits for the rest.
        self.importer.stdin.write(b"lupi\tlup\t[number: many]\n" * 50_000)
        deadline = time.monotonic() + TIMEOUT
        while not is_being_written(self.kb):
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)

    def lemmas_of(self, *words):
        return [row[1] for row in tsv("lookup", self.kb, *words)]

    def test_readers_answer_and_a_second_writer_waits(self):
        self.assertEqual(self.lemmas_of("pomi", "lupi"), ["pom", ""])
        self.assertIn("is coherent", lexkb("check", self.kb))
        with start("add", self.kb, "urs", "--like", "pom") as second:
            self.assertRaises(subprocess.TimeoutExpired, second.wait, 0.2)
            self.importer.communicate(timeout=TIMEOUT)
            second.communicate(timeout=TIMEOUT)
        self.assertEqual((self.importer.returncode, second.returncode), (0, 0))
        self.assertEqual(self.lemmas_of("pomi", "lupi", "ursi"), ["pom", "lup", "urs"])

    def test_a_kill_leaves_the_file_as_it_was_and_free(self):
        self.importer.kill()
        self.importer.wait()
        lexkb("add", self.kb, "urs", "--like", "pom")
        self.assertEqual(self.lemmas_of("pomi", "lupi", "ursi"), ["pom", "", "urs"])
        self.assertEqual(list(self.kb.parent.iterdir()), [self.kb])
