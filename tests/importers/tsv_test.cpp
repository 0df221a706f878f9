#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

using TsvTest = KbTest;

TEST_F(TsvTest, ComesBackAsItWentIn) {
  const Path list = source_path("tests/data/french/forms.tsv");
  import({list}, {.language = "fra"});
  EXPECT_EQ(content(), sorted_lines(read_file(list)));
  EXPECT_EQ(content_of(through_xml()), content());
  EXPECT_EQ(import({list}).files.at(0).added, 0);
}

TEST_F(TsvTest, NeedsALanguage) {
  EXPECT_THAT(refusal({write("a.tsv", "a\ta\ttrue\n")}),
              AllOf(HasSubstr("a.tsv"), HasSubstr("--language")));
}

TEST_F(TsvTest, ANestedTreeKeepsItsMeaningInXml) {
  import_tsv(
      "a\ta\t[class: noun[case: dative, genitive], verb](n: 1)\nb\ta\t[x: 1, 2][x: 2, "
      "3]\nc\tc\ttrue\n");
  EXPECT_THAT(lookup("a"), ElementsAre("a a [class: noun[case: dative, genitive], verb](n: 1)"));
  EXPECT_THAT(sql("SELECT value FROM form_features WHERE form = 'a' AND attribute = 'case'"),
              UnorderedElementsAre("dative", "genitive"));
  EXPECT_THAT(content_of(through_xml()),
              UnorderedElementsAre("a\ta\t[class: noun][case: dative, genitive](n: 1)",
                                   "a\ta\t[class: verb](n: 1)", "b\ta\t[x: 2]", "c\tc\ttrue"));
}

TEST_F(TsvTest, BadRowsAreListedOrWithLenientSkipped) {
  const Path list =
      write("a.tsv", "a\ta\t[n: 1]\nb\tb\t[n: 1\n\nc\tc\nd\td\t[n: 1][n: 2]\nqq\t\t\n");
  EXPECT_THAT(refusal({list}, {.language = "ro"}),
              AllOf(HasSubstr("3 bad rows"), HasSubstr("a.tsv:2: in the tree"),
                    HasSubstr("a.tsv:4: expected form"),
                    HasSubstr("a.tsv:5: the tree [n: 1][n: 2] has no reading")));
  EXPECT_EQ(import({list}, {.language = "ro", .lenient = true}).files.at(0).skipped, 4);
  EXPECT_THAT(content(), ElementsAre("a\ta\t[n: 1]"));
}

}  // namespace
}  // namespace lexkb
