"""`import`, `export` and `info`."""
import contextlib
import os
import pty
import unittest

from program import (SAMPLE_FILES, document, expecting, failure, imported, lexkb, sample, scratch, start, tsv,
                     write)


class Import(unittest.TestCase):
    def test_a_line_for_each_file_and_no_progress_in_a_pipe(self):
        done = expecting(0, "import", scratch("new.lkb"), *SAMPLE_FILES)
        self.assertCountEqual([line.split()[0] for line in done.stdout.splitlines()],
                              [file.name for file in SAMPLE_FILES] + ["syntax.graalan"])  # It has messages too.
        self.assertEqual(done.stderr, "")

    def test_a_second_import_adds_nothing(self):
        kb = imported(*SAMPLE_FILES)
        self.assertEqual({file["added"] for file in document("import", kb, *SAMPLE_FILES)}, {0})
        self.assertEqual({row[3] for row in tsv("import", kb, *SAMPLE_FILES)}, {"0"})

    def test_a_terminal_shows_progress_and_is_left_clean(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        shown = b""
        with start("import", scratch("new.lkb"), *SAMPLE_FILES, stderr=terminal) as process:
            os.close(terminal)
            with contextlib.suppress(OSError):  # Linux reports a terminal's end as an error.
                while chunk := os.read(screen, 4096):
                    shown += chunk
            self.assertEqual(process.wait(), 0)
        self.assertRegex(shown, rb"\d+% +\w+")
        self.assertTrue(shown.endswith(b"\r\x1b[K"))

    def test_a_bad_row_fails_unless_lenient(self):
        bad = write("bad.tsv", "azi\tazi\t[class: adverb]\nieri\tieri\t[class\n")
        call = ("import", scratch("new.lkb"), bad, "--language", "ron")
        self.assertRegex(failure(*call), "(?s)^lexkb: .*bad.tsv:2")
        self.assertRegex(expecting(0, *call, "--lenient").stderr, "^lexkb: warning: .*bad.tsv")


class Export(unittest.TestCase):
    def test_json_lists_what_tsv_does(self):
        exported = document("export", sample())
        self.assertCountEqual([(each["form"], each["lemma"], each["features"]) for each in exported],
                              map(tuple, tsv("export", sample())))

    def test_the_sections_import_again(self):
        paths = document("export", sample(), "--format", "lkb-xml", "--out", scratch("sections"))
        self.assertEqual(sorted(tsv("export", imported(*paths))), sorted(tsv("export", sample())))


class Info(unittest.TestCase):
    def test_the_styles_agree(self):
        info = document("info", sample())
        self.assertEqual((info["language"], info["packed"]), ("ron", False))
        self.assertEqual(info["analyses"], len(tsv("export", sample())))
        self.assertIn(["entries", str(info["entries"])], tsv("info", sample()))
        self.assertRegex(lexkb("info", sample()), f"entries +{info['entries']}\n")


if __name__ == "__main__":
    unittest.main()
