#include "lexkb/paradigms.hpp"

#include "lexkb/algebra.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

using ParadigmsTest = KbTest;

TEST_F(ParadigmsTest, GapsAreTheAllowedCellsThatNoFormFills) {
  import(french_sections());
  EXPECT_THAT(find_gaps(open(), "cheval"), IsEmpty());
  EXPECT_TRUE(
      equivalent(find_gaps(open(), "aller").at(0).missing,
                 Avt::parse("[class: verb][mood: indicative][tense: compound past]"
                            "[number: singular[person: II, III], plural[person: I, II, III]]")));
  EXPECT_EQ(find_gaps(open()).size(), 2);
  EXPECT_THAT(error_of([&] { find_gaps(open(), "rien"); }), HasSubstr("no lemma \"rien\""));
}

TEST_F(ParadigmsTest, AFormThatSaysLessFillsMore) {
  import(french_sections());
  import({write("more.tsv",
                "falloir\tfalloir\t[class: verb][mood: infinitive]\nfaut\tfalloir\t[class: "
                "verb][tense: present]\n")});
  EXPECT_EQ(count_ecs(find_gaps(open(), "falloir").at(0).missing), 6);
}

TEST_F(ParadigmsTest, GapsNeedAConfigurator) {
  import_tsv("a\ta\t[n: 1]\n");
  EXPECT_THAT(error_of([&] { find_gaps(open()); }), HasSubstr("no configurator"));
}

TEST_F(ParadigmsTest, MergeGivesOneTreeForEachLemmaWhereThereIsOne) {
  import_tsv("x\ta\t[n: 1][c: 1]\nx\ta\t[n: 2][c: 1]\nx\ta\t[k: 1]\nx\tb\t[n: 3]\n");
  const Analyzer analyzer(open());
  Strings merged;
  for (const MergedAnalysis& each : merge(analyzer.lookup("x")))
    merged.push_back(each.lemma + each.features.to_string());
  EXPECT_THAT(merged, UnorderedElementsAre("a[n: 1, 2][c: 1]", "a[k: 1]", "b[n: 3]"));
}

}  // namespace
}  // namespace lexkb
