#include "lexkb/speller.hpp"

#include <algorithm>
#include <map>
#include <random>
#include <set>
#include <thread>

#include "kb/limits.hpp"
#include "kb/text/folding.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"
#include "query/spelling/tables.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

class SpellerTest : public KbTest {
 protected:
  Speller speller_of(const Strings& forms) const {
    std::string rows;
    for (const std::string& form : forms) rows += concat(form, '\t', form, "\t[n: 1]\n");
    import_tsv(rows);
    return Speller(Analyzer(open()));
  }

  Strings loosely(std::string_view word) const {
    const Analyzer analyzer(open());
    Strings forms;
    for (const Analysis& each : analyzer.lookup_loosely(word))
      forms.push_back(each.form.to_string());
    return forms;
  }

  void import_corpus(const Strings& words) const {
    std::string text;
    for (const std::string& word : words)
      text += concat("1\t", word, '\t', word, "\tNOUN\t_\t_\t_\t_\t_\t_\n\n");
    import({write("corpus.conllu", text)}, {.language = "ron"});
  }
};

TEST_F(SpellerTest, LooseLookupIgnoresCaseAndDiacriticsOnBothSides) {
  const std::map<std::string, Strings> typed_for = {
      {"țările", {"tarile", "ŢĂRILE", "târîle", "t\u0326arile"}},
      {"Łódź", {"lodz"}},
      {"søster", {"SOSTER"}},
      {"đak", {"dak"}},
      {"straße", {"strasse", "STRAẞE"}},
      {"fluss", {"Fluß"}},
      {"ılık", {"ilik", "İLİK"}},
      {"οδός", {"ΟΔΟΣ", "οδοσ"}},
      {"ᾠδή", {"ωδη"}},
      {"שָׁלוֹם", {"שלום"}},
      {"ספר", {"סֵפֶר"}},
      {"cœur", {"coeur"}},
      {"d'ale", {"d’ale"}}};
  Strings forms{"कुल"};
  for (const auto& [form, typed] : typed_for) forms.push_back(form);
  speller_of(forms);
  for (const auto& [form, typed] : typed_for) {
    for (const std::string& word : typed)
      EXPECT_THAT(loosely(word), ElementsAre(to_nfc(form))) << word;
  }
  EXPECT_THAT(loosely("कल"), IsEmpty()) << "a vowel sign is no diacritic";
}

TEST_F(SpellerTest, LooseLookupGivesTheStrictAnalysesFirstAndThenTheFrequent) {
  import_corpus({"fata", "fată", "față", "față", "fața", "fața", "fața"});
  EXPECT_THAT(loosely("Fata"), ElementsAre("fata", "fața", "față", "fată"));
}

TEST_F(SpellerTest, EquivalentLettersNeedNotLookAlike) {
  speller_of({"când", "sar"});
  sql("INSERT INTO equivalent_letters VALUES ('î', 'â')");
  EXPECT_THAT(loosely("CÎND"), ElementsAre("când"));
  EXPECT_THAT(loosely("sir"), IsEmpty());
  const Speller speller{Analyzer(open())};
  EXPECT_TRUE(speller.is_word("cînd"));
  EXPECT_THAT(speller.complete("cî"), ElementsAre("când"));
}

TEST_F(SpellerTest, HeedsFormsForOneDirectionAndEditedLemmas) {
  const auto entry = [](std::string_view restriction, std::string_view form) {
    return concat("<e", restriction, "><p><l>", form, "</l><r>masă<s n=\"n\"/></r></p></e>");
  };
  import(
      {write("a.dix", concat("<dictionary><section>", entry("", "masă"), entry(" r=\"LR\"", "masâ"),
                             entry(" r=\"RL\"", "mașa"), "</section></dictionary>"))},
      {.language = "ron"});
  EXPECT_THAT(loosely("masa"), UnorderedElementsAre("masă", "masâ"));
  const Speller speller{Analyzer(open())};
  EXPECT_TRUE(speller.is_word("masâ"));
  EXPECT_FALSE(speller.is_word("mașa"));
  EXPECT_THAT(speller.suggest("masa"), ElementsAre("masă"));
  EXPECT_THAT(speller.complete("ma"), ElementsAre("masă"));

  EXPECT_THAT(speller_of({"mâsa"}).suggest("masa"), UnorderedElementsAre("masă", "mâsa"));
  EXPECT_THAT(speller.suggest("masa"), ElementsAre("masă"));
}

TEST_F(SpellerTest, KnowsWhatIsRight) {
  const Speller speller = speller_of({"țară", "Paris", "McDonald", "NATO", "straße", "ılık", "s-",
                                      "a", "dă", "-mi", "alb", "negru", "de la"});
  for (const char* word : {"țară",      "Țară",  "ȚARĂ",     "ţară",     "t\u0326ara\u0306",
                           "Paris",     "PARIS", "McDonald", "MCDONALD", "NATO",
                           "STRASSE",   "Ilık",  "s-a",      "S-A",      "dă-mi",
                           "alb-negru", "de la", "7",        "-1.000,5", "12:30",
                           "20%"}) {
    EXPECT_TRUE(speller.is_word(word)) << word;
  }
  for (const char* word : {"tara", "țAră", "paris", "Mcdonald", "Nato", "strasse", "s", "mi", "-",
                           "alb-", "-alb", "alb--negru", "alb-negur", "1..2", "1.", "a7", ""}) {
    EXPECT_FALSE(speller.is_word(word)) << word;
  }
}

TEST_F(SpellerTest, SuggestsDiacriticsFirstAndThenTheCheapestEdits) {
  const Speller speller = speller_of({"țări", "tare", "trai", "Tari", "tarif"});
  EXPECT_THAT(speller.suggest("tari"), ElementsAre("țări", "Tari", "trai", "tarif", "tare"));
  EXPECT_THAT(speller.suggest("tari", 2), ElementsAre("țări", "Tari"));
  EXPECT_THAT(speller.suggest("tari", 0), IsEmpty());
  EXPECT_THAT(speller.suggest("ţări"), Not(Contains("țări")));
}

TEST_F(SpellerTest, MendsEachKindOfSlip) {
  const Speller speller = speller_of({"înțelegere", "casă", "mare", "frumos", "București", "și-",
                                      "l-", "am", "alb", "negru", "copii", "copil"});
  const std::map<std::string, std::string> meant = {{"intelgere", "înțelegere"},
                                                    {"nitelgere", "înțelegere"},
                                                    {"casamare", "casă mare"},
                                                    {"fru mos", "frumos"},
                                                    {"bucurești", "București"},
                                                    {"Casa", "Casă"},
                                                    {"CSAA", "CASĂ"},
                                                    {"cAsă", "casă"},
                                                    {"si-am", "și-am"},
                                                    {"lam", "l-am"},
                                                    {"alb-negur", "alb-negru"},
                                                    {"copi", "copii"}};
  for (const auto& [typed, word] : meant)
    EXPECT_THAT(speller.suggest(typed, 1), ElementsAre(word)) << typed;
}

TEST_F(SpellerTest, PrefersFrequentWords) {
  speller_of({"cal", "calea", "călător"});
  import_corpus({"bare", "mare", "mare", "mare", "care", "călare", "călare"});
  const Speller speller{Analyzer(open())};
  EXPECT_THAT(speller.suggest("xare", 3), ElementsAre("mare", "bare", "care"));
  EXPECT_THAT(speller.complete("CA"), ElementsAre("călare", "care", "cal", "calea", "călător"));
  EXPECT_THAT(speller.complete("cal", 2), ElementsAre("călare", "cal"));
  EXPECT_THAT(speller.complete("", 1), ElementsAre("mare"));
  EXPECT_THAT(speller.complete("q"), IsEmpty());
}

TEST_F(SpellerTest, AnswersForWhatIsNoWordAtAll) {
  const std::string longest(limits::kWordBytes, 'a');
  const Speller speller = speller_of({"casă", "b", longest});
  EXPECT_THAT(speller.suggest(longest + 'a', 1), ElementsAre(longest));
  for (const std::string& word :
       {std::string(1'000'000, 'A'), std::string(2'000, '-'), join(Strings(900, "b"), "-"),
        std::string("\xff\xfe\xfd"), std::string(3, '\0')}) {
    EXPECT_FALSE(speller.is_word(word));
    EXPECT_THAT(speller.suggest(word), IsEmpty());
    EXPECT_THAT(speller.complete(word), IsEmpty());
    EXPECT_THAT(loosely(word), IsEmpty());
  }
}

TEST_F(SpellerTest, ThreadsShareTheTablesFromTheFirstCall) {
  import(romanian_sections());
  const Analyzer analyzer(open());
  std::vector<Strings> answers(4);
  std::vector<std::thread> threads;
  threads.reserve(answers.size());
  for (Strings& answer : answers)
    threads.emplace_back([&, own = &answer] { *own = Speller(analyzer).suggest("polaie", 1); });
  for (std::thread& thread : threads) thread.join();
  EXPECT_THAT(answers, testing::Each(ElementsAre("ploaie")));
}

/// Edits, of which none touches a letter that another has.
int distance(const std::u32string& left, const std::u32string& right) {
  std::vector<std::vector<int>> d(left.size() + 1, std::vector<int>(right.size() + 1));
  for (std::size_t l = 0; l <= left.size(); ++l) {
    for (std::size_t r = 0; r <= right.size(); ++r) {
      if (l == 0 || r == 0) {
        d[l][r] = static_cast<int>(l + r);
        continue;
      }
      d[l][r] = std::min({d[l - 1][r] + 1, d[l][r - 1] + 1,
                          d[l - 1][r - 1] + (left[l - 1] == right[r - 1] ? 0 : 1)});
      if (l > 1 && r > 1 && left[l - 1] == right[r - 2] && left[l - 2] == right[r - 1])
        d[l][r] = std::min(d[l][r], d[l - 2][r - 2] + 1);
    }
  }
  return d.back().back();
}

// Few letters make many neighbours, and lemmas whose stems and endings overlap.
TEST_F(SpellerTest, AgreesWithASearchOfAllForms) {
  std::mt19937 random(3);
  const auto letters = [&](std::size_t least, std::size_t most) {
    constexpr std::u32string_view kLetters = U"aăâsștß";
    std::u32string word(least + random() % (most - least + 1), 0);
    for (char32_t& letter : word) letter = kLetters[random() % kLetters.size()];
    return word;
  };
  std::map<std::string, std::u32string> keys;
  std::string rows;
  for (int i = 0; i < 400; ++i) {
    const std::u32string lemma = letters(1, 7);
    const std::string form = to_utf8(lemma.substr(0, random() % 8) + letters(1, 2));
    for (const std::string& each : {form, to_utf8(lemma), to_utf8(lemma + letters(1, 3))}) {
      rows += concat(each, '\t', to_utf8(lemma), "\t[n: 1]\n");
      keys[each] = fold(each);
    }
  }
  import_tsv(rows);
  const Analyzer analyzer(open());
  const Speller speller(analyzer);
  const KeyGraph& graph = SpellingTables::of(snapshot_of(analyzer)).graph();

  for (int i = 0; i < 150; ++i) {
    const std::string typed = to_utf8(letters(1, 9));
    SCOPED_TRACE(typed);
    const std::u32string typed_key = fold(typed);
    std::vector<std::set<std::u32string>> near(3);
    std::set<std::string> alike;
    std::set<std::string> beginning_so;
    std::set<std::string> one_edit_away;
    for (const auto& [form, key] : keys) {
      const auto edits = static_cast<std::size_t>(distance(typed_key, key));
      for (std::size_t most = edits; most < near.size(); ++most) near[most].insert(key);
      if (edits == 0) alike.insert(form);
      if (edits == 1) one_edit_away.insert(form);
      if (key.starts_with(typed_key)) beginning_so.insert(form);
    }
    const auto set_of = [](const auto& all) { return std::set(all.begin(), all.end()); };
    for (std::size_t edits = 0; edits < near.size(); ++edits)
      EXPECT_EQ(set_of(graph.near(typed_key, static_cast<int>(edits))), near[edits]);
    std::set<std::string> found;
    for (const Analysis& each : analyzer.lookup_loosely(typed)) found.insert(each.form.to_string());
    EXPECT_EQ(found, alike);
    EXPECT_EQ(set_of(speller.complete(typed, keys.size())), beginning_so);
    EXPECT_EQ(speller.is_word(typed), alike.erase(typed) == 1);
    EXPECT_EQ(set_of(speller.suggest(typed, alike.size())), alike);
    EXPECT_TRUE(std::ranges::includes(set_of(speller.suggest(typed, 100'000)), one_edit_away));
  }
}

}  // namespace
}  // namespace lexkb
