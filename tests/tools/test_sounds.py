"""The alphabet, syllabification and the sounds of forms, and their three commands."""
import contextlib
import shutil
import sqlite3
import unittest

from program import (ROOT, attempt, document, expecting, failure, imported, lexicon, lexkb,
                     sample, scratch, tsv, usage_error, write)

RULES = [ROOT / f"examples/romanian/{name}.graalan" for name in ("alphabet", "syllabification")]
FIELDS = ("form, lemma, features, pronunciation, euphonic_syllables, phonetic_syllables, "
          "morphological_syllables, hyphenation")


def section(name, text):
    return write(f"{name}.graalan", f"Section {name} Source language RUM\n{text}\nend of section\n")


def sql(kb, statement):
    with contextlib.closing(sqlite3.connect(kb)) as connection, connection:
        return connection.execute(statement).fetchall()


def copy_of_sample():
    return shutil.copy(sample(), scratch("copy.lkb"))


def packed(kb):
    out = scratch("packed.lkb")
    lexkb("pack", kb, out)
    return out


def ipa(kb, words):
    return " ".join(row[1] for row in tsv("transcribe", kb, *words.split()))


def parts(kb, words, kind=None):
    options = ["--syllables", kind] if kind else []
    return " ".join(lexkb("hyphenate", kb, *words.split(), *options).split())


def patterns(text, encoding="utf-8"):
    path = scratch("hyph.dic")
    path.write_bytes(text.encode(encoding))
    return imported(path, "--language", "ron")


def with_forms(*files):
    """The sample's alphabet and rules, with a few forms."""
    paradigms = {"weekend": "weekend weekendul", "subiect": "subiect subiectul",
                 "inegal": "inegal inegală", "dormi": "dormi dorm dormim", "neam": "neam",
                 "neatent": "neatent neatenți"}
    kb = lexicon(*((form, lemma, f"[cell: {number}]") for lemma, forms in paradigms.items()
                   for number, form in enumerate(forms.split())))
    lexkb("import", kb, *RULES, *files)
    return kb


class Alphabet(unittest.TestCase):
    def test_groups_are_read_by_length_and_context(self):
        self.assertEqual(ipa(sample(), "cer car chem ceai ochi lupi zi codri examen fix Ţară într-o"),
                         "t͡ʃer kar kem t͡ʃaj okʲ lupʲ zi kodri eɡzamen fiks t͡sarə ɨntro")

    def test_an_unknown_letter_is_reported_and_kept(self):
        done = expecting(0, "transcribe", sample(), "straße", "--tsv")
        self.assertEqual(done.stdout, "straße\tstraße\n")
        self.assertIn('lacks "ß"', done.stderr)
        self.assertEqual(document("transcribe", sample(), "straße")[0]["unknown_letters"], "ß")

    def test_equivalent_letters_come_from_the_alphabet(self):
        def lemmas(kb):
            return [row[1] for row in tsv("lookup", kb, "ţap", "cînd", "CÎND")]
        kb = lexicon(("țap", "țap", "[a: 1]"), ("când", "când", "[a: 1]"))
        self.assertEqual(lemmas(kb), ["țap", "", ""])
        lexkb("import", kb, section("alphabet", 'Letter "ț" Letter "â" "Â" Equivalent "î" "Î"'))
        self.assertEqual(lemmas(kb), ["", "când", "când"])
        self.assertEqual(lemmas(packed(kb)), ["", "când", "când"])
        sql(kb, "UPDATE letter_equivalents SET letter_id = 1, letter = 'ţ', capital = NULL")
        self.assertEqual(lemmas(kb), ["țap", "", ""])

    def test_classes_may_include_each_other(self):
        kb = imported(section("alphabet", """Letter "a" = "a" Letter "b" = "b"
            Class <x> = <y> Class <y> = <x> "a" Group "b" = "β" After <x> Before not edge"""))
        self.assertEqual(ipa(kb, "babab"), "baβab")

    def test_faults_are_refused_with_their_line(self):
        for name, text, cause in [("alphabet", 'Letter "ch"', "not one character"),
                                  ("alphabet", 'Group "a" = "a" After', "a <class> or `edge`"),
                                  ("syllabification", 'Euphonic "a" "b"', "- for a break"),
                                  ("syllabification", 'Pattern "abc"', "a digit above 0"),
                                  ("syllabification", "Minimum left 0", "at least 1"),
                                  ("forms", 'Form "a" Syllables "a" Syllables "a"', "already")]:
            message = failure("import", scratch("new.lkb"), section(name, text))
            self.assertRegex(message, rf"{name}\.graalan:[23]")
            self.assertIn(cause, message)

    def test_what_is_missing_is_named(self):
        kb = lexicon(("a", "a", "[a: 1]"))
        self.assertIn("has no alphabet", failure("transcribe", kb, "a"))
        self.assertIn("hyph_*.dic", failure("hyphenate", kb, "a"))
        self.assertIn("--syllables", usage_error("hyphenate", kb, "a", "--syllables", "odd"))
        self.assertIn("too long", failure("transcribe", sample(), "a" * 1001))
        self.assertEqual(sql(kb, "SELECT count(*) FROM derived_sounds"), [(0,)])


class Syllables(unittest.TestCase):
    def test_euphonic_rules(self):
        expected = "a-er ploa-ie lu-cru mon-stru sculp-tor vârst-nic u-re-che lupi O-RA-ȘE"
        self.assertEqual(parts(sample(), expected.replace("-", ""), "euphonic"), expected)

    def test_a_line_keeps_letters_at_the_edges_of_each_word(self):
        self.assertEqual(lexkb("hyphenate", sample(), "orașe", "am avut", "România"),
                         "ora-șe\nam avut\nRo-mâ-nia\n")

    def test_phonetic_rules(self):
        self.assertEqual(parts(sample(), "examen ureche", "phonetic"), "eɡ-za-men u-re-ke")

    def test_morphemes_are_kept_apart_even_within_a_group(self):
        kb = with_forms(section("lexicon", """Prefix "in" Prefix "ne-"
            Article "inegal" Morphemes "in" + "egal" Article "neatent" Morphemes "ne" + "atent" """))
        self.assertEqual(parts(kb, "inegală neatenți neam", "morphological"),
                         "in-e-ga-lă ne-a-tenți neam")
        self.assertEqual(parts(kb, "inegală", "euphonic"), "i-ne-ga-lă")

    def test_exceptions_carry_over_as_far_as_the_stem_is_shared(self):
        kb = with_forms(section("lexicon", """
            Article "weekend" Pronunciation "ˈwikend" Syllables "week-end"
                              Syllables phonetic "ˈwik-end"
            Article "subiect" Syllables "sub-iect"
            Article "dormi" Pronunciation "dormi" Syllables "dor-mi" """))
        for each in (kb, packed(kb)):
            self.assertEqual(parts(each, "Weekendul subiectul dormi dorm dormim", "euphonic"),
                             "Week-en-dul sub-iec-tul dor-mi dorm dor-mim")
            self.assertEqual(ipa(each, "weekendul dormi dorm"), "ˈwikendul dormi dorm")
            self.assertEqual(parts(each, "weekendul", "phonetic"), "ˈwik-en-dul")

    def test_an_exception_outranks_the_patterns(self):
        kb = with_forms(section("syllabification", 'Pattern "1b" "1e"'),
                        section("lexicon", 'Article "subiect" Syllables "sub-iect"'),
                        section("forms", 'Form "inegal" Hyphenation "ine-gal"'))
        self.assertEqual(parts(kb, "subiect inegal inegală"), "sub-iect ine-gal in-egală")


class Patterns(unittest.TestCase):
    def test_the_highest_digit_decides_and_case_is_kept(self):
        kb = patterns("UTF-8\n% note\n# note\nNOHYPHEN -,'\nNEXTLEVEL\n1b\n1c\n.ab2b\n1^^e9\n")
        self.assertEqual(parts(kb, "abbaba ABACACA aaéa"), "abba-ba ABA-CA-CA aa-éa")

    def test_the_last_of_two_with_the_same_letters_holds(self):
        self.assertEqual(parts(patterns("UTF-8\na1b\na2b\na1b\nc1d\nc2d\n"), "aabbccdd"), "aa-bbccdd")

    def test_the_file_sets_the_minimums(self):
        kb = patterns("UTF-8\nLEFTHYPHENMIN 1\nRIGHTHYPHENMIN 3\nCOMPOUNDLEFTHYPHENMIN 4\n1a\n")
        self.assertEqual(parts(kb, "aaaaa"), "a-a-aaa")

    def test_the_first_line_names_the_encoding(self):
        self.assertEqual(parts(patterns("ISO8859-2\r\nă1ţ\r\n", "iso8859-2"), "băţul"), "bă-ţul")
        self.assertEqual(parts(patterns("microsoft-cp1251\nа1м\n", "cp1251"), "Мама"), "Ма-ма")

    def test_a_break_may_change_the_spelling(self):
        kb = patterns("UTF-8\nas5szon/sz=,2,1\n.zuc1k/k=k,3,2\n")
        self.assertEqual(parts(kb, "asszony ASSZONY Zucker"), "asz-szony ASZ-SZONY Zuk-ker")

    def test_a_bad_line_is_named(self):
        path = write("hyph.dic", "UTF-8\na1b\nc1k/k=k,x\n")
        self.assertIn("hyph.dic:3", failure("import", scratch("new.lkb"), path, "--language", "de"))


class Forms(unittest.TestCase):
    def assert_view_is_true(self, kb):
        rows = {tuple(row) for row in sql(kb, f"SELECT {FIELDS} FROM form_sounds")}
        words = "\n".join({row[0] for row in rows})
        for each in (kb, packed(kb)):
            self.assertEqual({tuple(row) for row in tsv("pronounce", each, "-", stdin=words)}, rows)

    def test_the_view_the_command_and_a_packed_file_agree(self):
        self.assert_view_is_true(sample())

    def test_a_given_form_is_about_its_analyses_alone(self):
        sounds = {("infinitive" in row[2], row[3], row[4]) for row in tsv("pronounce", sample(), "dormi")}
        self.assertEqual(sounds, {(True, "dormi", "dor-mi"), (False, "dormʲ", "dormi")})
        self.assertEqual(tsv("pronounce", sample(), "xyz"), [["xyz"] + [""] * 7])

    def test_the_view_follows_edits(self):
        kb = copy_of_sample()
        lexkb("add", kb, "rasă", "--like", "casă")
        lexkb("remove", kb, "apă")
        self.assertEqual(sql(kb, "SELECT lemma FROM derived_sounds WHERE form IN ('rasei', 'apei')"),
                         [("rasă",)])
        sql(kb, "UPDATE forms SET form = 'cazei' WHERE form = 'casei'")
        query = "SELECT pronunciation FROM form_sounds WHERE form = 'cazei'"
        self.assertEqual(sql(kb, query), [(None,)])
        lexkb("update", kb)
        self.assertEqual(sql(kb, query), [("kazej",)])
        sql(kb, "UPDATE letters SET signs = 's' WHERE letter = 'z'")
        self.assertIn("form_sounds", attempt("check", kb).stdout)
        lexkb("update", kb)
        self.assertEqual(sql(kb, query), [("kasej",)])
        self.assert_view_is_true(kb)

    def test_only_changed_lemmas_are_derived_again(self):
        kb = copy_of_sample()
        sql(kb, "UPDATE derived_sounds SET hyphenation = 'untouched' WHERE form = 'floarea'")
        lexkb("add", kb, "rasă", "--like", "casă")
        self.assertEqual(sql(kb, "SELECT hyphenation FROM form_sounds WHERE form = 'floarea'"),
                         [("untouched",)])

    def transforming(self, steps):
        return imported(*RULES, section("inflection", f"""Rule loan: [number: singular] keep
                                                          [number: plural] append "uri" {steps}"""),
                        section("lexicon", """Entry "show" [class: noun] Rule loan
                                              Pronunciation "ʃow" """))

    def test_a_phonetic_transformation_acts_on_the_lemmas_sound(self):
        kb = self.transforming('phonetic replace "w" by "uri"')
        self.assertEqual(ipa(kb, "show showuri"), "ʃow ʃouri")
        self.assert_view_is_true(kb)

    def test_a_transformation_that_cannot_apply_is_left_out_and_reported(self):
        kb = self.transforming('phonetic replace "a" by "θ"')
        self.assertEqual(ipa(kb, "showuri"), "ʃowurʲ")
        report = expecting(1, "check", kb).stdout
        self.assertRegex(report, 'entry "show".*in the phonetic form')
        self.assertRegex(report, 'rule "loan".*phonetic sign "θ"')

    def test_nothing_is_lost_through_xml(self):
        kb = copy_of_sample()
        lexkb("import", kb, section("syllabification", 'Pattern "a1b" "s1sz/sz=,1,1"'))
        first, second = scratch("first"), scratch("second")
        lexkb("export", kb, "--format", "lkb-xml", "--out", first)
        again = imported(*first.iterdir())
        lexkb("export", again, "--format", "lkb-xml", "--out", second)
        for name in ("alphabet", "syllabification", "forms"):
            self.assertEqual((first / f"{name}.xml").read_bytes(), (second / f"{name}.xml").read_bytes())
        for view in ("alphabet", "syllabification", "given_sounds"):
            self.assertEqual(sql(kb, f"SELECT * FROM {view}"), sql(again, f"SELECT * FROM {view}"))


class Check(unittest.TestCase):
    def test_each_planted_fault_is_reported(self):
        for name, text, finding in [
                ("alphabet", 'Letter "ü" = "y"', 'fault: .*phonetic sign "y"'),
                ("alphabet", 'Group "ß" = "s"', 'fault: .*lacks "ß"'),
                ("alphabet", 'Group "s" = "z" Before <voiced>', "fault: .*<voiced>"),
                ("alphabet", 'Sign "θ"', 'unused: .*sign "θ"'),
                ("alphabet", 'Letter "ü" = "i"', 'unused: .*letter "ü"'),
                ("alphabet", 'Class <nasal> = "m" "n"', 'unused: .*class "nasal"'),
                ("syllabification", "Phonetic <vowel> - <glide>", "fault: .*of letters, not of signs"),
                ("syllabification", 'Phonetic "θ" -', 'fault: .*sign "θ"'),
                ("syllabification", "Morphological <infix> -", "fault: .*<infix>"),
                ("lexicon", 'Article "casă" Syllables "ca-sa"', 'fault: .*do not spell "casă"'),
                ("lexicon", 'Article "casă" Pronunciation "kasă"', 'fault: .*sign "ă"'),
                ("forms", 'Form "case" Syllables phonetic "ca-se"', 'fault: .*do not spell "kase"'),
                ("forms", 'Form "casul"', 'fault: .*lacks the form "casul"'),
                ("forms", 'Form "case" of "masă"', 'fault: .*"case" of "masă"'),
                ("forms", 'Form "façade"', 'fault: .*lacks "ç"')]:
            with self.subTest(text):
                kb = copy_of_sample()
                lexkb("import", kb, section(name, text))
                self.assertRegex(attempt("check", kb).stdout, rf"{name}\.graalan:2: {finding}")


if __name__ == "__main__":
    unittest.main()
