"""`lookup` and `find`, in the three styles."""
import unittest

from program import document, failure, lexicon, lexkb, sample, tsv


class Lookup(unittest.TestCase):
    def test_tsv_begins_with_the_word_as_typed(self):
        [[word, lemma, tree]] = tsv("lookup", sample(), "Ploile")
        self.assertEqual((word, lemma), ("Ploile", "ploaie"))
        self.assertIn("[number: plural]", tree)

    def test_an_unknown_word_is_an_answer(self):
        self.assertEqual(tsv("lookup", sample(), "qq"), [["qq", "", ""]])
        self.assertEqual(document("lookup", sample(), "qq"), [{"word": "qq", "analyses": []}])
        self.assertIn("no analysis", lexkb("lookup", sample(), "qq"))

    def test_only_unknown_words_are_guessed_and_guesses_are_marked(self):
        self.assertEqual(tsv("lookup", sample(), "--guess", "ploile"), tsv("lookup", sample(), "ploile"))
        rows = tsv("lookup", sample(), "--guess", "blogurilor")
        self.assertEqual(rows[0][:2], ["blogurilor", "blog"])
        self.assertTrue(all(tree.endswith("[guess: yes]") for _, _, tree in rows))
        self.assertTrue(document("lookup", sample(), "--guess", "blogurilor")[0]["analyses"][0]["guess"])
        self.assertIn("a guess", lexkb("lookup", sample(), "--guess", "blogurilor"))
        self.assertEqual(tsv("lookup", sample(), "--guess", "blogurilor", "--where", "[class: adverb]"),
                         [["blogurilor", "", ""]])

    def test_loose_ignores_case_and_diacritics(self):
        self.assertEqual([row[:2] for row in tsv("lookup", sample(), "--loose", "TARILE")], [["TARILE", "țară"]])

    def test_a_typed_word_cannot_break_its_row(self):
        word = 'a\tb\n"c"'
        self.assertEqual(tsv("lookup", sample(), word), [[r'a\tb\n"c"', "", ""]])
        self.assertEqual(document("lookup", sample(), word)[0]["word"], word)

    def test_where_filters(self):
        rows = tsv("lookup", sample(), "ploi", "--where", "[number: singular]")
        self.assertEqual({"singular" in tree for _, _, tree in rows}, {True})

    def test_json_has_the_tree_as_text_and_as_pairs(self):
        tree = "[class: noun[case: dative, genitive]]"
        [answer] = document("lookup", lexicon(("ploii", "ploaie", tree)), "ploii")
        case = {"attribute": "case", "values": ["dative", "genitive"]}
        pairs = [{"attribute": "class", "values": ["noun"], "below": {"noun": [case]}}]
        self.assertEqual(answer["analyses"], [{"form": "ploii", "lemma": "ploaie", "features": tree, "pairs": pairs}])

    def test_people_get_categories_in_words(self):
        self.assertEqual(lexkb("lookup", sample(), "ploile"),
                         "ploile  ploaie  noun, feminine, plural, nominative/accusative, definite\n")

    def test_columns_align_whatever_the_marks(self):
        self.assertEqual(lexkb("lookup", sample(), "q\u0306ș", "qqqq"),
                         "q\u0306ș    ?  no analysis\nqqqq  ?  no analysis\n")

    def test_labels_translate_for_people_only(self):
        self.assertIn("substantiv, feminin", lexkb("lookup", sample(), "ploile", "--labels", "ron"))
        self.assertEqual(tsv("lookup", sample(), "ploile", "--labels", "ron"), tsv("lookup", sample(), "ploile"))
        self.assertIn("label dictionary", failure("lookup", sample(), "ploile", "--labels", "fin"))


class Find(unittest.TestCase):
    TREE = "[gender: neuter][case: dative, genitive]"

    def test_the_styles_list_the_same_analyses(self):
        rows = tsv("find", sample(), self.TREE)
        self.assertEqual({"neuter" in tree for _, _, tree in rows}, {True})
        self.assertEqual([[each["form"], each["lemma"], each["features"]]
                          for each in document("find", sample(), self.TREE)], rows)
        self.assertEqual(len(lexkb("find", sample(), self.TREE).splitlines()), len(rows))

    def test_the_tree_may_come_from_standard_input(self):
        self.assertEqual(tsv("find", sample(), "-", stdin=self.TREE), tsv("find", sample(), self.TREE))

    def test_nothing_found_is_an_empty_array(self):
        self.assertEqual(document("find", sample(), "[class: none]"), [])


if __name__ == "__main__":
    unittest.main()
