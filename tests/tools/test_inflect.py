"""`inflect` and its paradigm tables."""
import unittest

from program import document, expecting, lexicon, lexkb, sample, tsv

PLOAIE = """\
ploaie: noun, feminine
┌───────────────────────┬──────────────┬──────────┬─────────┐
│ case                  │ definiteness │ singular │ plural  │
├───────────────────────┼──────────────┼──────────┼─────────┤
│ nominative/accusative │ indefinite   │ ploaie   │ ploi    │
│                       │ definite     │ ploaia   │ ploile  │
├───────────────────────┼──────────────┼──────────┼─────────┤
│ genitive/dative       │ indefinite   │ ploi     │ ploi    │
│                       │ definite     │ ploii    │ ploilor │
└───────────────────────┴──────────────┴──────────┴─────────┘
"""


def cells(*args):
    lines = lexkb("inflect", *args).splitlines()
    return [[cell.strip() for cell in line.split("│")[1:-1]] for line in lines if line.startswith("│")]


class Tables(unittest.TestCase):
    def test_a_noun(self):
        self.assertEqual(lexkb("inflect", sample(), "ploaie"), PLOAIE)

    def test_a_verb_has_several_tables_with_all_its_forms(self):
        self.assertGreater(lexkb("inflect", sample(), "cânta").count("┌"), 2)
        shown = {form for row in cells(sample(), "cânta") for cell in row for form in cell.split(", ")}
        self.assertLessEqual({row[0] for row in tsv("inflect", sample(), "cânta")}, shown)

    def test_where_and_labels(self):
        rows = cells(sample(), "cânta", "--where", "[tense: present]", "--labels", "ron")
        self.assertEqual(rows[0][0], "persoană")
        self.assertEqual([row[1:] for row in rows[1:]], [["cânt", "cântăm"], ["cânți", "cântați"], ["cântă", "cântă"]])

    def test_any_attributes_make_a_table_and_a_gap_shows(self):
        kb = lexicon(("ka", "k", "[voice: active][polarity: positive]"),
                     ("kan", "k", "[voice: active][polarity: negative]"),
                     ("ki", "k", "[voice: passive][polarity: positive]"))
        self.assertCountEqual([cell for row in cells(kb, "k")[1:] for cell in row[1:]], ["ka", "kan", "ki", "—"])

    def test_a_word_that_does_not_inflect(self):
        self.assertEqual(cells(lexicon(("azi", "azi", "[class: adverb]")), "azi"), [["azi"]])

    def test_a_form_leads_to_its_lemma(self):
        done = expecting(0, "inflect", sample(), "ploile")
        self.assertEqual(done.stdout, "")
        self.assertIn('a form of "ploaie"', done.stderr)


class ForPrograms(unittest.TestCase):
    def test_tsv_and_json_agree(self):
        self.assertEqual([[each["form"], each["lemma"], each["features"]]
                          for each in document("inflect", sample(), "ploaie", "casă")],
                         tsv("inflect", sample(), "-", stdin="ploaie\ncasă\n"))

    def test_an_unknown_lemma_has_no_rows(self):
        self.assertEqual((tsv("inflect", sample(), "qq"), document("inflect", sample(), "qq")), ([], []))


if __name__ == "__main__":
    unittest.main()
