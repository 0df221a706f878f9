"""Correspondences: their text, Apertium's bilingual dictionaries, `translate` and `check`."""
import functools
import sqlite3
import unittest
from contextlib import closing

from program import ROOT, attempt, document, failure, imported, lexicon, lexkb, sample, scratch, tsv, write

RAIN = ("ploi", "ploaie", "[class: noun][gender: feminine][number: plural]")
BILINGUAL = """<dictionary><pardefs><pardef n="adj">
<e r="LR"><p><l><s n="adj"/><s n="mf"/></l><r><s n="adj"/><s n="GD"/></r></p></e>
<e r="RL"><p><l><s n="adj"/><s n="mf"/></l><r><s n="adj"/><s n="f"/></r></p></e></pardef></pardefs><section>
<e><p><l>lluvia<s n="n"/></l><r>ploaie<s n="n"/></r></p></e>
<e><i>formal</i><par n="adj"/></e>
<e><p><l>sacar<g><b/>conclusiones</g><s n="vblex"/></l><r>conchide<s n="vblex"/></r></p></e>
<e i="yes"><i>no<s n="adv"/></i></e>
<e><re>[0-9]+</re><i><s n="num"/></i></e>
<e><i><s n="n"/></i></e>
</section></dictionary>"""


def section(body, target="FRA"):
    return write("c.graalan", f"Section correspondences Source language RUM Target language {target}\n"
                              f"{body}\nend of section\n")


def extended(*files):
    kb = scratch("ro.lkb")
    kb.write_bytes(sample().read_bytes())
    lexkb("import", kb, *files)
    return kb


def rows(kb, query):
    with closing(sqlite3.connect(kb)) as database:
        return database.execute(query).fetchall()


@functools.cache
def romanian():
    return extended(ROOT / "examples/romanian/correspondences.graalan")


@functools.cache
def french():
    return imported(ROOT / "examples/french/forms.tsv", "--language", "fra")


def forms(text, kb=None, target=None):
    """Each form once, with its fit unless that is exact."""
    found = tsv("translate", kb or romanian(), text, "--to", target or french())
    return sorted({row[3] + ("" if row[6] == "exact" else f" ({row[6]})") for row in found})


class Translate(unittest.TestCase):
    def test_any_form_gives_the_lemmas_of_all_languages_but_not_backwards(self):
        kb = extended(section('Word "an" = "an", "année" Word "an" <- "âge"'), section('Word "an" -> "año"', "es"))
        self.assertEqual([row[2:4] for row in tsv("translate", kb, "-", stdin="anilor\n")],
                         [["fra", "an"], ["fra", "année"], ["spa", "año"]])
        self.assertEqual({row["language"] for row in document("translate", kb, "ani", "--to", french())}, {"fra"})

    def test_features_carry_over_and_the_targets_gender_wins(self):
        self.assertEqual(forms("cântai"), ["chantais"])
        self.assertEqual(forms("cartea"), ["le livre"])
        self.assertEqual(forms("căile ferate"), ["les voies ferrées"])

    def test_subtrees_give_analytic_forms_for_each_reading(self):
        self.assertEqual(forms("cărții"), ["au livre", "du livre"])
        self.assertEqual(forms("am cântat"), ["ai chanté", "avons chanté"])
        self.assertEqual(forms("cântând"), ["en chantant"])

    def test_a_subtree_renames_or_drops_a_feature_and_without_it_the_closest_is_marked(self):
        target = imported(write("f.tsv", "cantó\tcantar\t[class: verb][tense: past]\n"
                                         "canta\tcantar\t[class: verb][tense: present]\n"), "--language", "spa")
        for subtree, expected in (("", ["canta (closest)", "cantó (closest)"]),
                                  ("Subtree [tense: compound past] = Nothing", ["canta", "cantó"]),
                                  ("Subtree [class: verb[tense: compound past]] = [tense: past]", ["cantó"])):
            kb = extended(section('Word "cânta" = "cantar" ' + subtree, "spa"))
            self.assertEqual(forms("a cântat", kb, target), expected)

    def test_expressions(self):
        self.assertEqual(forms("Bună seara"), ["bonsoir"])
        self.assertEqual(forms("făceai parte"), ["faisais partie"])
        self.assertEqual(forms("ai făcut parte"), ["as fait partie"])
        self.assertEqual(forms("cartea albă"), ["le livre blanc"])
        self.assertEqual(forms("cartea lungă"), ["le livre lungă (untranslated)"])
        self.assertEqual(forms("făceai azi parte"), [])

    def test_what_either_lexicon_lacks(self):
        self.assertEqual(forms("lumea"), ["monde (uninflected)"])
        self.assertEqual(forms("Tom", extended(section('Word "tom" = "livre"'))), ["livre"])
        self.assertIn("no correspondence", attempt("translate", romanian(), "xyz").stderr)

    def test_nothing_is_lost_through_xml_or_packing(self):
        folder, packed = scratch("xml"), scratch("packed.lkb")
        lexkb("export", romanian(), "--format", "lkb-xml", "--out", folder)
        again = imported(*folder.glob("*.xml"))
        for table in ("translations", "subtree_translations"):
            self.assertEqual(rows(again, f"SELECT * FROM {table}"), rows(romanian(), f"SELECT * FROM {table}"))
        lexkb("pack", again, packed)
        self.assertEqual(forms("cartea albă", packed), ["le livre blanc"])

    def test_ill_formed_text_is_refused(self):
        for body, cause in (('Word "a" "b"', "=, -> or <-"), ('Subtree [a: b] = "de"', "exactly one Any"),
                            ('Expression "a" @r@ of X = "b"', "no word has the label")):
            message = failure("import", scratch("a.lkb"), section(body))
            self.assertIn("c.graalan:", message)
            self.assertIn(cause, message)

    def test_check_reports_each_kind_of_fault(self):
        kb = extended(section('Word "zzz" = "z"\nExpression X: Lemma "face" "yyy" = Y: Lemma "faire" Any\n'
                              'Subtree [tense: aorist] = Nothing'))
        found = attempt("check", kb).stdout
        for part in ("c.graalan:2", "lemma .zzz", "form .yyy", "source has the label .X", "target has the label .Y",
                     "has no label", "value .aorist"):
            self.assertRegex(found, part)


class Bilingual(unittest.TestCase):
    QUERY = "SELECT lemma, features, language, target, direction FROM translations"

    def test_either_side_keeps_its_directions(self):
        kb = imported(write("apertium-spa-ron.spa-ron.dix", BILINGUAL), "--language", "ron")
        self.assertEqual(rows(kb, self.QUERY), [
            ("ploaie", "[class: noun]", "spa", "lluvia", None),
            ("formal", "[class: adjective]", "spa", "formal", "backward"),
            ("formal", "[class: adjective][gender: feminine]", "spa", "formal", "forward"),
            ("conchide", None, "spa", "sacar conclusiones", None)])
        kb = imported(write("es-ro.dix", BILINGUAL), "--language", "spa")
        self.assertEqual([row[2:] for row in rows(kb, self.QUERY)], [
            ("ron", "ploaie", None), ("ron", "formal", "forward"), ("ron", "formal", "backward"),
            ("ron", "conchide", None)])

    def test_the_head_of_a_multiword_inflects(self):
        kb = lexicon(("conchid", "conchide", "[class: verb][person: I]"))
        lexkb("import", kb, write("es-ro.dix", BILINGUAL))
        target = imported(write("f.tsv", "saco\tsacar\t[class: verb][person: I]\n"
                                         "saca\tsacar\t[class: verb][person: III]\n"), "--language", "spa")
        self.assertEqual(forms("conchid", kb, target), ["saco conclusiones"])

    def test_without_a_name_the_lexicon_shows_the_side(self):
        file = write("words.dix", BILINGUAL)
        self.assertIn("--language", failure("import", scratch("a.lkb"), file))
        self.assertIn("spa-ron.dix",
                      failure("import", scratch("a.lkb"), file, "--language", "ron", "--target-language", "es"))
        kb = lexicon(RAIN)
        self.assertIn("--target-language", failure("import", kb, file))
        lexkb("import", kb, file, "--target-language", "es")
        self.assertEqual(tsv("translate", kb, "ploi")[0][2:4], ["spa", "lluvia"])
        self.assertEqual(document("import", kb, file, "--target-language", "es")[0]["added"], 0)


if __name__ == "__main__":
    unittest.main()
