"""`spell`, in the three styles."""
import unittest

from program import document, failure, lexicon, lexkb, sample, tsv, usage_error


class Spell(unittest.TestCase):
    def test_people_see_a_line_a_word(self):
        self.assertEqual(lexkb("spell", sample(), "ploaie", "Tarile", "qqq", "--limit", "1"),
                         "ploaie  right\n"
                         "Tarile  wrong  Țările\n"
                         "qqq     wrong  (no suggestion)\n")

    def test_tsv_has_a_row_for_each_line_of_input(self):
        self.assertEqual(tsv("spell", sample(), "-", "--limit", "1", stdin="ploaie\n\npolaie\nqqq\n"),
                         [["ploaie", "right"], ["polaie", "wrong", "ploaie"], ["qqq", "wrong"]])

    def test_json(self):
        self.assertEqual(document("spell", sample(), "ploaie", "polaie", "--limit", "1"),
                         [{"word": "ploaie", "right": True, "suggestions": []},
                          {"word": "polaie", "right": False, "suggestions": ["ploaie"]}])

    def test_the_limit_is_five_and_zero_lifts_it(self):
        words = [letter + "are" for letter in "bcdmprs"]
        kb = lexicon(*((word, word, "[n: 1]") for word in words))
        self.assertEqual(tsv("spell", kb, "xare")[0][2:], words[:5])
        self.assertEqual(tsv("spell", kb, "xare", "--limit", "0")[0][2:], words)
        self.assertIn("--limit", usage_error("spell", kb, "xare", "--limit", "many"))

    def test_a_very_long_word_is_just_wrong(self):
        word = "ploaie" * 50_000
        self.assertEqual(tsv("spell", sample(), "-", stdin=word), [[word, "wrong"]])

    def test_input_must_be_text(self):
        self.assertIn("UTF-8", failure("spell", sample(), "-", stdin=b"\xff\n"))


if __name__ == "__main__":
    unittest.main()
