"""Follows each page of the manual in a folder of its own, and compares what the page shows.

A console block is run, and its output must be exact. A command that shows none must succeed, and in a
tour be silent too. A block that begins with a file's name is saved by that name, or if the project has
that file, is a quotation of it. test_code_examples.py runs the C and C++, and test_sql_page.py the SQL.

Not run are the commands of NOT_RUN, and the migration in format.md, which is for a version that does not exist.
"""
import os
import re
import signal
import subprocess
import unittest

from docs.manual import BUILD, PAGES, blocks, checkout
from program import ROOT, TIMEOUT, lexkb, scratch

# Only an sh block may show a command that is not run here, and only for one of these reasons.
NOT_RUN = {
    r"\./run |cmake |ctest |build/tests/|\.ci/run": "It builds or tests the project, of which this test is a part.",
    r"export PATH=": "The test sets PATH in the same way.",
    r"sudo apt |.*lt-paradigm |lexkb import ron\.lkb ron\.txt ": "It needs Debian's Apertium packages.",
    r"lexkb \w+ heb\.lkb ": "It needs a download from UniMorph.",
}


def is_tour(page):
    """A tour assumes nothing but `./run demo`, and shows all its output."""
    return page.name.startswith("tour-")


def shell(command, folder):
    return subprocess.Popen(["bash", "-o", "pipefail", "-c", command], cwd=folder, encoding="utf-8",
                            env=os.environ | {"PATH": f"{BUILD}:{os.environ['PATH']}"},
                            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)


def outcome(command, folder):
    """The output and the exit status. A server takes any free port, and is stopped once it has answered."""
    serves = command.startswith("lexkb serve ")
    with shell(f"exec {command} --port 0" if serves else command, folder) as process:
        try:
            first = ""
            if serves:
                first = re.sub(r":\d+/", ":8539/", process.stdout.readline())
                process.send_signal(signal.SIGINT)
            rest = process.communicate(timeout=TIMEOUT)[0]
        finally:
            process.kill()
    return (first + rest).strip("\n"), 0 if serves and process.returncode == -signal.SIGINT else process.returncode


class Manual(unittest.TestCase):
    def check(self, page, command, shown, folder):
        output, status = outcome(command, folder)
        if shown or is_tour(page):
            self.assertEqual(output, shown)
        if "lexkb: " not in shown:
            self.assertEqual(status, 0, output)

    def test_each_command_prints_what_is_shown(self):
        self.maxDiff = None
        self.assertGreater(len(blocks("console")), 40)
        for page in PAGES:
            folder = checkout()
            if is_tour(page):
                (folder / "ro.lkb").unlink()
            for block in blocks(pages=[page]):
                if block.file() and "/" not in block.file():
                    (folder / block.file()).write_text(block.text, encoding="utf-8")
                for command, shown in block.commands() if block.kind == "console" else ():
                    with self.subTest(page=page.name, command=command):
                        self.check(page, command, shown, folder)

    def test_each_command_that_is_not_run_has_a_reason(self):
        unexcused = [f"{block.page.name}: {line}" for block in blocks("sh", "bash", "shell")
                     for line in block.text.replace("\\\n", "").splitlines()
                     if not any(re.match(excused, line) for excused in NOT_RUN)]
        self.assertEqual(unexcused, [])

    def test_each_quotation_is_in_its_file(self):
        quotations = [block for block in blocks() if "/" in (block.file() or "")]
        self.assertTrue(quotations)
        for block in quotations:
            with self.subTest(page=block.page.name, file=block.file()):
                self.assertIn(block.text.partition("\n")[2], (ROOT / block.file()).read_text(encoding="utf-8"))

    def test_each_graalan_example_compiles(self):
        self.assertGreater(len(blocks("graalan")), 7)
        for block in blocks("graalan"):
            source = scratch("example.graalan")
            source.write_text(block.text, encoding="utf-8")
            with self.subTest(page=block.page.name, block=block.text):
                lexkb("compile", source, "--out", source.parent)
