"""`compile`, `check` and `related`."""
import tempfile
import unittest
from pathlib import Path

from program import document, failure, lexkb, sample, tsv

HEADER = "Section lexicon Source language RUM\n"


class Sections(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.text = self.folder / "a.graalan"

    def test_compile_writes_xml_that_imports(self):
        self.text.write_text(HEADER + 'Article "a" Synonym "<b> &amp; c" end of section', encoding="utf-8")
        [path] = lexkb("compile", self.text, "--out", self.folder / "xml").splitlines()
        lexkb("import", self.folder / "a.lkb", path)
        self.assertEqual(tsv("related", self.folder / "a.lkb", "a"), [["a", "a", "synonym", "<b> & c", ""]])

    def test_compile_writes_nothing_after_an_error(self):
        self.text.write_text(HEADER + "Article a", encoding="utf-8")
        self.assertIn("a.graalan:2:9: expected a lemma", failure("compile", self.text, "--out", self.folder / "xml"))
        self.assertFalse((self.folder / "xml").exists())

    def test_check_fails_only_for_a_fault(self):
        kb = self.folder / "a.lkb"
        self.text.write_text(HEADER + 'Root "a" end of section', encoding="utf-8")
        lexkb("import", kb, self.text)
        self.assertEqual([row[:3] for row in tsv("check", kb)], [["unused", "morpheme", "a.graalan:2"]])
        self.text.write_text(HEADER + 'Article "b" Morphemes "b" end of section', encoding="utf-8")
        lexkb("import", kb, self.text)
        self.assertIn("has 1 fault", failure("check", kb))

    def test_related_in_three_styles(self):
        self.assertIn("antonym: rece", lexkb("related", sample(), "caldele"))
        self.assertIn(["caldele", "cald", "antonym", "rece", "warm, hot"], tsv("related", sample(), "caldele"))
        [answer] = document("related", sample(), "caldele")
        self.assertEqual(answer["articles"][0]["etymology"]["form"], "caldus")
        self.assertEqual(tsv("related", sample(), "qq"), [["qq", "", "", "", ""]])
