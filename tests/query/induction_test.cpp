#include "query/editing/induction.hpp"

#include <random>

#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

std::string like(std::string_view lemma, std::string_view model, std::string_view form) {
  return apply_operations(induce_operations(model, form), lemma);
}

TEST(Induction, CarriesOverToWordsOfOtherLengths) {
  EXPECT_EQ(like("fereastră", "casă", "casele"), "fereastrele");
  EXPECT_EQ(like("fată", "masă", "mese"), "fete");
  EXPECT_EQ(like("fragen", "sagen", "gesagt"), "gefragt");
  EXPECT_EQ(like("trinken", "singen", "gesungen"), "getrunken");
  EXPECT_EQ(like("lucra", "cânta", "am cântat"), "am lucrat");
  EXPECT_EQ(like("שמר", "כתב", "יכתוב"), "ישמור");
  EXPECT_EQ(induce_operations("cânta", "am cântat").at(0).kind, Operation::Kind::kAdd);
}

TEST(Induction, AlwaysGivesTheFormBack) {
  std::mt19937 random(1);
  const Strings letters{"a", "b", "ă", " ", "כ", "\u0301", "q"};
  const auto word = [&] {
    std::string text = "q";
    for (std::size_t size = random() % (random() % 20 == 0 ? 90 : 8); size > 0; --size)
      text += letters[random() % letters.size()];
    return apply_operations(std::vector{Operation{.text = ""}},
                            random() % 2 == 0 ? text : "b" + text.substr(1));
  };
  for (int i = 0; i < 20'000; ++i) {
    const std::string lemma = word();
    const std::string form = word();
    ASSERT_EQ(like(lemma, lemma, form), form) << lemma;
  }
}

using ListTest = KbTest;

TEST_F(ListTest, EntriesThatInflectAlikeShareARuleWhateverTheOrderOfRows) {
  import_tsv(
      "sagen\tsagen\t[class: verb][f: 1]\ngesagt\tsagen\t[class: verb][f: 2]\n"
      "gefragt\tfragen\t[class: verb][f: 2]\nfragen\tfragen\t[class: verb][f: 1]\n");
  EXPECT_THAT(sql("SELECT count(*), fixed_features FROM lemmas GROUP BY rule"),
              ElementsAre("2|[class: verb]"));
}

TEST_F(ListTest, ReplaceTakesBackWhatOnlyTheEarlierVersionGave) {
  import_tsv("a\ta\t[n: 1]\nwrong\tb\t[n: 1]\nc\tc\t[n: 1]\nd\td\t[n: 1]\n");
  import({write("other.tsv", "c\tc\t[n: 1]\ne\te\t[n: 1]\n")});
  const ImportedFile file =
      import_tsv("a\ta\t[n: 1]\nb\tb\t[n: 1]\n", {.replace = true}).files.at(0);
  EXPECT_THAT(sql("SELECT form FROM forms"), UnorderedElementsAre("a", "b", "c", "e"));
  EXPECT_THAT((std::vector{file.added, file.known, file.removed}), ElementsAre(1, 1, 2));
  EXPECT_THAT(lookup("wrong"), IsEmpty());
  EXPECT_THAT(sql("SELECT count(*) FROM rules"), ElementsAre("1"));
}

TEST_F(ListTest, ReplaceSparesCopiesAndNamesakes) {
  std::filesystem::create_directory(folder / "verbs");
  std::filesystem::create_directory(folder / "moved");
  import_tsv("a\ta\t[n: 1]\n");
  import({write("copy.tsv", "a\ta\t[n: 1]\n")});
  import({write("verbs/rows.tsv", "b\tb\t[n: 1]\nc\tc\t[n: 1]\n")}, {.replace = true});
  import_tsv("d\td\t[n: 1]\n", {.replace = true});
  EXPECT_THAT(sql("SELECT form FROM forms"), UnorderedElementsAre("a", "b", "c", "d"));
  import({write("moved/rows.tsv", "b\tb\t[n: 1]\n")}, {.replace = true});
  EXPECT_THAT(sql("SELECT form FROM forms"), UnorderedElementsAre("a", "b", "d"));
}

TEST_F(ListTest, ReplaceUnderANewNameCorrectsLemmaByLemma) {
  import_tsv("wrong\tb\t[class: noun]\nb\tb\t[class: verb]\nc\tc\t[class: noun]\n");
  import({write("fixes.tsv", "right\tb\t[class: noun]\n")}, {.replace = true});
  EXPECT_THAT(sql("SELECT form FROM forms"), UnorderedElementsAre("right", "b", "c"));
}

}  // namespace
}  // namespace lexkb
