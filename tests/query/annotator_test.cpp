#include "lexkb/annotator.hpp"

#include <random>
#include <thread>

#include "lexkb/guesser.hpp"
#include "lexkb/pack.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

/// Sentences as their tokens, with "|" between them.
Strings outline(const std::vector<Sentence>& sentences) {
  Strings texts;
  for (const Sentence& sentence : sentences) {
    std::string& text = texts.emplace_back();
    for (const Token& token : sentence.tokens) text += (text.empty() ? "" : "|") + token.form;
  }
  return texts;
}

class AnnotatorTest : public KbTest {
 protected:
  void import_words() const {
    import_tsv(
        "într-\tîntru\t[class: preposition]\n"
        "o\tun\t[class: determiner]\n"
        "-l\tel\t[class: pronoun]\n"
        "care\tcare\t[class: pronoun]\n"
        "după-amiază\tdupă-amiază\t[class: noun]\n"
        "după\tdupă\t[class: preposition]\n"
        "cap\tcap\t[class: noun]\n"
        "cap.\tcapitol\t[class: noun][abbreviation: yes]\n"
        "art.\tarticol\t[class: noun][abbreviation: yes]\n"
        "homme\thomme\t[class: noun]\n"
        "mare\tmare\t[class: adjective]\n"
        "Mare\tMare\t[class: proper-noun]\n"
        "dându-i\tda\t[class: verb][part 2: el][part 2 class: pronoun]\n");
  }

  /// Sentences of "form/lemma/UPOS" with spaces between them.
  void import_corpus(const Strings& sentences) const {
    std::string text;
    for (const std::string& sentence : sentences) {
      std::istringstream words(sentence);
      int id = 0;
      for (std::string word; words >> word;) {
        std::ranges::replace(word, '/', '\t');
        text += std::to_string(++id) + '\t' + word + "\t_\t_\t_\t_\t_\t_\n";
      }
      text += '\n';
    }
    import({write("corpus.conllu", text)}, {.language = "ron"});
  }

  Strings split(std::string_view text) const { return outline(Annotator(open()).annotate(text)); }

  Token token_of(std::string_view text, std::size_t place) const {
    return Annotator(open()).annotate(text).at(0).tokens.at(place);
  }
};

TEST_F(AnnotatorTest, SplitsCliticsAsTheLexiconHasThem) {
  import_words();
  EXPECT_THAT(split("Într-o după-amiază, omul care-l știa, sud-est"),
              ElementsAre("Într-|o|după-amiază|,|omul|care|-l|știa|,|sud-est"));
  EXPECT_THAT(split("care\u2011l l’homme O'Brien"), ElementsAre("care|\u2011l|l’|homme|O'Brien"));
  EXPECT_EQ(token_of("care\u2011l", 1).candidates[0].lemma, "el");
}

TEST_F(AnnotatorTest, ReadsThePartsOfAJoinedForm) {
  import_words();
  EXPECT_THAT(split("dându-i"), ElementsAre("dându|-i"));
  EXPECT_EQ(token_of("dându-i", 0).candidates[0].lemma, "da");
  EXPECT_EQ(token_of("dându-i", 1).candidates[0].features.to_string(), "[class: pronoun]");
}

TEST_F(AnnotatorTest, KeepsNumbersAbbreviationsAndAddressesWhole) {
  import_words();
  EXPECT_THAT(
      split("Vezi art. 3, cap. 2 (dl. I. Pop, S.U.A.): 1.200,50 lei, 12:30, 5%."),
      ElementsAre("Vezi|art.|3|,|cap.|2|(|dl.|I.|Pop|,|S.U.A.|)|:|1.200,50|lei|,|12:30|,|5|%|."));
  EXPECT_THAT(split("La https://example.org/a?b=1, sau ana.pop@example.org."),
              ElementsAre("La|https://example.org/a?b=1|,|sau|ana.pop@example.org|."));
  EXPECT_THAT(token_of("12,5", 0).candidates[0].features.to_string(), HasSubstr("numeral"));
}

TEST_F(AnnotatorTest, SplitsSentences) {
  import_words();
  EXPECT_THAT(split("Mă doare la cap. „Vii?!” întrebă el... Da.\r\nNu\r\nștiu\r\n\r\n1. Titlu"),
              ElementsAre("Mă|doare|la|cap|.", "„|Vii|?!|”|întrebă|el|...", "Da|.", "Nu|știu",
                          "1|.|Titlu"));
  EXPECT_THAT(split("Sunt aprox. trei ceasuri. apoi"),
              ElementsAre("Sunt|aprox|.|trei|ceasuri|.", "apoi"));
  EXPECT_THAT(split("am venit. apoi plec"), ElementsAre("am|venit|.", "apoi|plec"));
  EXPECT_THAT(split("שלום עולם. מה שלומך?"), ElementsAre("שלום|עולם|.", "מה|שלומך|?"));
  EXPECT_THAT(split("« Viens ! » Il part."), ElementsAre("«|Viens|!|»", "Il|part|."));
  EXPECT_THAT(split(" \n\n "), IsEmpty());
}

TEST_F(AnnotatorTest, LosesNoLetterHoweverTheTextIsCut) {
  import_words();
  const Strings bits{"a", "Ț", "s\u0326", " ",   "\n",   "\r\n",     ".",    "-",
                     "'", "„", "”",       "7",   "。",   "👍🏽", "care", "l",
                     "o", "?", ",",       "cap", "într", "www.",     "@"};
  std::mt19937 random(7);
  Annotator annotator(open());
  for (int round = 0; round < 300; ++round) {
    std::string text;
    for (int i = 0; i < 40; ++i) text += bits[random() % bits.size()];
    std::vector<Sentence> streamed;
    const auto keep = [&](Sentence& sentence) { streamed.push_back(sentence); };
    for (std::size_t at = 0, size = 0; at < text.size(); at += size)
      annotator.feed(text.substr(at, size = 1 + random() % 5), keep);
    annotator.finish(keep);
    ASSERT_EQ(outline(streamed), outline(annotator.annotate(text))) << text;

    std::string kept;
    for (const Sentence& sentence : streamed) kept += sentence.text();
    for (std::size_t at = 0; (at = text.find("s\u0326")) != std::string::npos;)
      text.replace(at, 3, "ș");
    for (std::string* each : {&text, &kept})
      std::erase_if(*each, [](char c) { return c == ' ' || c == '\n' || c == '\r'; });
    ASSERT_EQ(kept, text);
  }
}

TEST_F(AnnotatorTest, ACapitalCountsOnlyWithinASentence) {
  import_words();
  EXPECT_EQ(token_of("Mare care", 0).candidates[0].lemma, "mare");
  EXPECT_EQ(token_of("care Mare", 1).candidates[0].lemma, "Mare");
  EXPECT_EQ(token_of("care Mare", 1).candidates.size(), 2);
}

TEST_F(AnnotatorTest, AReadingThatTheCorpusHasIsNotOfferedTwice) {
  import_tsv("e\tfi\t[class: verb]\ne\tfi\t[class: verb][person: III]\n");
  import_corpus({"e/fi/AUX"});
  const Token token = token_of("e", 0);
  ASSERT_EQ(token.candidates.size(), 2);
  EXPECT_EQ(token.candidates[0].features.to_string(), "[class: verb][type: auxiliary]");
  EXPECT_EQ(token.candidates[1].features.to_string(), "[class: verb][person: III]");
}

TEST_F(AnnotatorTest, NeighboursDecideBetweenReadingsInBothKindsOfFile) {
  const std::string noun = "un/un/DET cer/cer/NOUN";
  const std::string verb = "eu/eu/PRON cer/cere/VERB";
  import_corpus({noun, noun, noun, noun, verb, verb, verb, "tu/tu/PRON"});
  pack(open(), folder / "packed.lkb");
  for (const Path& path : {kb_path, folder / "packed.lkb"}) {
    Annotator annotator(KnowledgeBase::open(path));
    EXPECT_EQ(annotator.annotate("un cer")[0].tokens[1].candidates[0].lemma, "cer");
    EXPECT_EQ(annotator.annotate("tu cer")[0].tokens[1].candidates[0].lemma, "cere");
  }
}

TEST_F(AnnotatorTest, FindsFormsOfSeveralWordsAcrossAGap) {
  import(romanian_sections());
  pack(open(), folder / "packed.lkb");
  for (const Path& path : {kb_path, folder / "packed.lkb"}) {
    Annotator annotator(KnowledgeBase::open(path));
    const auto last_of = [&](std::string_view text) {
      return annotator.annotate(text).at(0).tokens.at(0).candidates.back();
    };
    EXPECT_EQ(last_of("Am cântat azi").lemma, "cânta");
    EXPECT_EQ(last_of("Am cântat azi").tokens, 2);
    EXPECT_EQ(last_of("Am mai cântat").tokens, 3);
    EXPECT_EQ(last_of("Am mai cântat").skipped, 0b010);
    EXPECT_EQ(last_of("Am, cântat").tokens, 1);
  }
}

TEST_F(AnnotatorTest, CopiesWorkOnOtherThreads) {
  import(romanian_sections());
  const Annotator first(open());
  std::array<std::string, 2> lemmas;
  {
    std::vector<std::jthread> threads;
    threads.reserve(lemmas.size());
    for (std::string& lemma : lemmas) {
      threads.emplace_back(
          [&] { lemma = Annotator(first).annotate("zumzăresc")[0].tokens[0].candidates[0].lemma; });
    }
  }
  EXPECT_THAT(lemmas, ElementsAre("zumzări", "zumzări"));
}

using GuesserTest = AnnotatorTest;

TEST_F(GuesserTest, FollowsTheWordsThatEndAlike) {
  import(romanian_sections());
  const Guesser guesser{Analyzer(open())};
  const std::vector<Guess> guesses = guesser.guess("blogurilor");
  ASSERT_THAT(guesses, Not(IsEmpty()));
  EXPECT_EQ(guesses[0].lemma, "blog");
  EXPECT_THAT(std::string(guesses[0].features.text()),
              AllOf(HasSubstr("noun"), HasSubstr("plural")));
  float total = 0;
  for (const Guess& guess : guesses) total += guess.probability;
  EXPECT_THAT(total, AllOf(testing::Gt(0.5), testing::Le(1.001)));
  EXPECT_EQ(guesser.guess("dansaţi").at(0).lemma, guesser.guess("dansați").at(0).lemma);
}

TEST_F(GuesserTest, HasNothingForAWordLikeNoOther) {
  import(romanian_sections());
  const Guesser guesser{Analyzer(open())};
  for (const std::string& word : Strings{"", "שלום", "\xff", std::string(5000, 'a')})
    EXPECT_THAT(guesser.guess(word), IsEmpty());
  const Token token = token_of("שלום", 0);
  EXPECT_TRUE(token.candidates.at(0).is_guess);
  EXPECT_EQ(token.candidates.at(0).lemma, "שלום");
}

TEST_F(GuesserTest, PrefersAKnownLemma) {
  import_corpus({"mese/masă/NOUN case/casă/NOUN rase/rasă/NOUN vase/vas/NOUN compas/compas/NOUN"});
  const Guesser guesser{Analyzer(open())};
  EXPECT_EQ(guesser.guess("terase").at(0).lemma, "terasă");
  EXPECT_EQ(guesser.guess("compase").at(0).lemma, "compas");
}

}  // namespace
}  // namespace lexkb
