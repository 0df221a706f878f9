"""Runs each query of the SQL page on the sample, and compares it with the answer shown below it."""
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from program import LEXKB, ROOT


class SqlPage(unittest.TestCase):
    def test_each_query_gives_the_answer_shown(self):
        page = (ROOT / "docs/sql.md").read_text(encoding="utf-8")
        blocks = re.findall(r"```sql\n(.*?)```", page, re.S)
        self.assertGreaterEqual(len(blocks), 10)
        load = f".load '{Path(LEXKB).with_name('lexkb_sqlite')}'\n"
        extension_section = page[page.index("## The extension"):]
        with tempfile.TemporaryDirectory() as folder:
            kb = Path(folder) / "ro.lkb"
            subprocess.run([LEXKB, "import", kb, *ROOT.glob("examples/romanian/*.graalan")],
                           check=True, capture_output=True)
            for block in blocks:
                with self.subTest(block=block):
                    shown = re.findall(r"^-- (.*)", block, re.M)
                    script = load + block if block in extension_section else block
                    done = subprocess.run(["sqlite3", "-bail", kb], input=script, cwd=folder,
                                          capture_output=True, encoding="utf-8")
                    self.assertTrue(shown)
                    self.assertEqual((done.stdout.splitlines(), done.stderr), (shown, ""))
