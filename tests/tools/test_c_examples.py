"""The examples of the C API, in C and in Python, run against the shared library."""
import ctypes
import re
import shutil
import subprocess
import sys
import unittest
from pathlib import Path

from program import LEXKB, ROOT, TIMEOUT, rows_of, sample, scratch, tsv

LIBRARY = Path(LEXKB).with_name("liblexkb.so")
UNIFIED = ["unify", "[case: dative][number: plural]"]


def run(*command):
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=TIMEOUT,
                          check=False)


class Example:
    """What both examples must do. A subclass sets `command`."""

    def setUp(self):
        self.kb = shutil.copy(sample(), scratch("ro.lkb"))

    def test_answers_as_the_program_does_and_adds_the_word(self):
        done = run(*self.command, self.kb, "casele", "clasă")
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        plural = ("--where", "[number: plural]")
        added = tsv("inflect", self.kb, "clasă", *plural)
        self.assertEqual([row[0] for row in added], ["clase", "clasele", "claselor"])
        self.assertEqual(rows_of(done.stdout), [
            *(["lookup", *row] for row in tsv("lookup", self.kb, "casele")),
            *(["inflect", *row] for row in tsv("inflect", self.kb, "casă", *plural)),
            *(["added", *row] for row in added),
            UNIFIED])

    def test_an_unknown_word_is_no_error(self):
        done = run(*self.command, self.kb, "xyzzy", "clasă")
        self.assertEqual((done.returncode, rows_of(done.stdout)), (0, [UNIFIED]))

    def test_a_missing_file_is_named(self):
        done = run(*self.command, scratch("absent.lkb"), "casele", "clasă")
        self.assertEqual((done.returncode, done.stdout), (1, ""))
        self.assertRegex(done.stderr, r"^lookup: .*absent\.lkb")


class CExample(Example, unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.command = [scratch("lookup")]
        done = run("cc", "-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror",
                   f"-I{ROOT}/include", ROOT / "examples/c/lookup.c", f"-L{LIBRARY.parent}",
                   "-llexkb", f"-Wl,-rpath,{LIBRARY.parent}", "-o", *cls.command)
        if done.returncode != 0:
            raise AssertionError(done.stderr)


class PythonExample(Example, unittest.TestCase):
    command = [sys.executable, ROOT / "examples/python/lookup.py", "--library", LIBRARY]


class Header(unittest.TestCase):
    def test_every_function_is_exported(self):
        header = (ROOT / "include/lexkb/lexkb.h").read_text(encoding="utf-8")
        names = re.findall(r"\b(lexkb_\w+)\(", header)
        self.assertIn("lexkb_lookup", names)
        library = ctypes.CDLL(str(LIBRARY))
        self.assertEqual([name for name in names if not hasattr(library, name)], [])
