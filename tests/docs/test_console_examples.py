"""Runs each `$ lexkb …` or `$ sqlite3 …` line of the manual, and compares what the page shows.

A page runs in a folder of its own that has examples/ and the sample as ro.lkb. Output is compared
only where the page shows some. A graalan block that begins `// NAME.graalan` is saved there by that name.
"""
import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from program import LEXKB, ROOT, TIMEOUT, lexkb, sample, scratch


def examples(page, folder):
    for block in re.findall(r"```(?:console|graalan)\n(.*?)```", page.read_text(encoding="utf-8"), re.S):
        if named := re.match(r"// (\w+\.graalan)\n", block):
            (folder / named[1]).write_text(block, encoding="utf-8")
        for command, shown in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
            if not command.startswith("./run"):
                yield command, shown.strip("\n")


class Manual(unittest.TestCase):
    def test_each_command_prints_what_is_shown(self):
        environment = os.environ | {"PATH": f"{Path(LEXKB).parent}:{os.environ['PATH']}"}
        count = 0
        for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
            folder = scratch("ro.lkb").parent
            (folder / "examples").symlink_to(ROOT / "examples")
            (folder / "build").mkdir()
            (folder / "build/lexkb").symlink_to(LEXKB)
            for name in ("ro.lkb", "build/demo.lkb"):
                shutil.copy(sample(), folder / name)
            for command, shown in examples(page, folder):
                count += 1
                with self.subTest(page=page.name, command=command):
                    done = subprocess.run(["bash", "-o", "pipefail", "-c", command], cwd=folder, env=environment,
                                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8",
                                          timeout=TIMEOUT, check=False)
                    if shown:
                        self.assertEqual(done.stdout.strip("\n"), shown)
                    else:
                        self.assertEqual(done.returncode, 0, done.stdout)
        self.assertGreater(count, 20)

    def test_each_graalan_example_compiles(self):
        count = 0
        for page in sorted(ROOT.glob("docs/*.md")):
            for block in re.findall(r"```graalan\n(.*?)```", page.read_text(encoding="utf-8"), re.S):
                count += 1
                source = scratch("example.graalan")
                source.write_text(block, encoding="utf-8")
                with self.subTest(page=page.name, block=block):
                    lexkb("compile", source, "--out", source.parent)
        self.assertGreater(count, 7)
