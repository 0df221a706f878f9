"""What the sample's grammar says about Romanian sentences."""
import unittest

from program import document, lexkb, sample

CORRECT = ["Ploile văratice sunt călduțe", "Orașul este frumos.", "Orașele sunt frumoase.",
           "Băiatul și fata sunt frumoși.", "Ploile și vânturile sunt calde.", "Această casă este foarte mare.",
           "Eu citesc o carte și tu nu dormi.", "Ion doarme, dar fata cântă."]

MISTAKEN = {
    "Ploile văratici sunt călduțe.": ["adjective-gender"],
    "Ploile văratice sunt călduță.": ["adjective-number"],
    "Orașele sunt frumoși.": ["adjective-gender"],
    "Băiatul și fata sunt frumoase.": ["adjective-gender"],
    "Băiatul are o casă frumos.": ["adjective-gender"],
    "Acest casă este mare.": ["determiner-gender"],
    "Aceste casă este mare.": ["determiner-number"],
    "Fata și băiatul doarme.": ["verb-number"],
    "Eu dormi.": ["verb-person"],
    "Ploile văratici vine.": ["adjective-gender", "verb-number"],
    "Ion doarme dar fata cântă.": ["comma"],
    "Ion doarme și.": ["unfinished"],
}


def only_parse(sentence, *options):
    [answer] = document("parse", sample(), sentence, *options)
    [parse] = answer["parses"]
    return parse


class SampleGrammar(unittest.TestCase):
    def test_a_correct_sentence_has_one_parse_and_no_message(self):
        for sentence in CORRECT:
            with self.subTest(sentence):
                self.assertEqual(only_parse(sentence)["messages"], [])

    def test_a_mistake_has_its_message_in_both_languages(self):
        for sentence, labels in MISTAKEN.items():
            with self.subTest(sentence):
                english, romanian = (only_parse(sentence, "--messages", code)["messages"] for code in ("eng", "ron"))
                self.assertCountEqual([message["label"] for message in english], labels)
                for one, other in zip(english, romanian, strict=True):
                    self.assertEqual(len({one["label"], one["text"], other["text"]}), 3)

    def test_lemmas_are_inflected_to_agree_with_a_coordination(self):
        the = "[number: singular][definiteness: definite]"
        tree = f'"fi"[tense: present](@subject@(@and@("fată"{the}(), "băiat"{the}())), @predicative@("bun"()))'
        self.assertEqual(lexkb("generate", sample(), tree),
                         "fata și băiatul sunt buni\nfata și băiatul sunt buni .\n\n")
