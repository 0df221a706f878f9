import re
import subprocess
import unittest
from pathlib import Path

from program import LEXKB, ROOT, lexkb


def exported(library):
    listing = subprocess.run(["nm", "-DC", "--defined-only", Path(LEXKB).parent / library],
                             capture_output=True, encoding="utf-8", check=True).stdout
    return [line.split(" ", 2)[2] for line in listing.splitlines()]


class Libraries(unittest.TestCase):
    def test_only_what_the_public_headers_name_is_exported(self):
        public = set(re.findall(r"\w+", "".join(path.read_text() for path in ROOT.glob("include/lexkb/*"))))
        for library in ("liblexkb.so", "liblexkb_importers.so"):
            names = {re.match(r"(?:\w+ (?:name )?for )?(?:lexkb::)?(\w+)", symbol)[1] for symbol in exported(library)}
            self.assertIn("Analyzer", names)
            self.assertEqual(names - public, set(), library)

    def test_the_core_has_no_importers(self):
        self.assertFalse([symbol for symbol in exported("liblexkb.so") if "import_files" in symbol])
        self.assertTrue([symbol for symbol in exported("liblexkb_importers.so") if "import_files" in symbol])

    def test_the_man_page_has_every_command(self):
        page = lexkb("--man")
        for name in ("import", "lookup", "avt unify"):
            self.assertIn(f"\n.SS lexkb {name}\n", page)
