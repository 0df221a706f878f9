#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

using AnalyzerTest = KbTest;

TEST_F(AnalyzerTest, FindsEveryAnalysisOfTheSampleAndNoOther) {
  import(romanian_sections());
  const Analyzer analyzer(open());
  Strings found;
  for (const std::string& form : sql("SELECT DISTINCT form FROM forms")) {
    for (const std::string& text : texts_of(analyzer.lookup(form))) found.push_back(text);
    EXPECT_THAT(analyzer.lookup(form + "q"), IsEmpty());
  }
  std::ranges::sort(found);
  EXPECT_EQ(found, sql("SELECT form || ' ' || lemma || ' ' || features FROM forms ORDER BY 1"));
}

TEST_F(AnalyzerTest, TriesExactThenEquivalentsThenLowerCase) {
  import_tsv(
      "Mare\tMare\t[n: 1]\nmare\tmare\t[n: 2]\nțări\tțară\t[n: 3]\nţeşte\tţeşte\t[n: 4]\n"
      "Şi\tŞi\t[n: 5]\nși\tși\t[n: 6]\nοδός\tοδός\t[n: 7]\n"
      "încă\tîncă\t[n: 8]\ni\ti\t[n: 9]\n");
  EXPECT_THAT(lookup("Mare"), ElementsAre("Mare Mare [n: 1]"));
  EXPECT_THAT(lookup("ÎNCĂ"), ElementsAre("încă încă [n: 8]"));
  EXPECT_THAT(lookup("\u0130"), ElementsAre("i i [n: 9]"));
  EXPECT_THAT(lookup("MARE"), ElementsAre("mare mare [n: 2]"));
  EXPECT_THAT(lookup("ŢĂRI"), ElementsAre("țări țară [n: 3]"));
  EXPECT_THAT(lookup("t\u0326a\u0306ri"), ElementsAre("țări țară [n: 3]"));
  EXPECT_THAT(lookup("țește"), ElementsAre("ţeşte ţeşte [n: 4]"));
  EXPECT_THAT(lookup("Și"), ElementsAre("Şi Şi [n: 5]"));
  EXPECT_THAT(lookup("ΟΔΌΣ"), ElementsAre("οδός οδός [n: 7]"));
  EXPECT_THAT(forms_of("ţară"), ElementsAre("țări"));
}

TEST_F(AnalyzerTest, KnowsNoWordThatIsNotText) {
  import(french_sections());
  for (const std::string& word :
       {std::string(), std::string("\xff\xfe"), std::string(100'000, 'A'), std::string(3, '\0')}) {
    EXPECT_THAT(lookup(word), IsEmpty());
  }
}

TEST_F(AnalyzerTest, FiltersByMatching) {
  import(french_sections());
  const Analyzer analyzer(open());
  const Avt where = Avt::parse("[person: III][number: singular]");
  std::vector<Analysis> forms;
  analyzer.inflect("aller", Filter(analyzer, where), forms);
  EXPECT_THAT(texts_of(forms), ElementsAre(testing::StartsWith("va aller")));
  EXPECT_EQ(texts_of(analyzer.inflect("aller", where)), texts_of(forms));

  Strings found;
  analyzer.find(where, [&](const Analysis& each) { found.push_back(each.form.to_string()); });
  EXPECT_THAT(found, ElementsAre("va", "cède"));
}

TEST_F(AnalyzerTest, AFilterServesAnotherSnapshotToo) {
  import(french_sections());
  const Filter plural(Analyzer(open()), Avt::parse("[number: plural]"));
  const Analyzer other(open());
  std::vector<Analysis> forms;
  other.inflect("cheval", plural, forms);
  EXPECT_THAT(texts_of(forms), ElementsAre(testing::StartsWith("chevaux")));
}

}  // namespace
}  // namespace lexkb
