#include "kb/lexicon/entry.hpp"
#include "kb/text/language.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

using enum Operation::Kind;
using enum Edge;

std::string run(std::string_view lemma, const std::vector<Operation>& operations) {
  return apply_operations(operations, lemma);
}

TEST(Operations, CountLettersFromEitherEnd) {
  EXPECT_EQ(run("țară", {{kInsert, kBegin, {}, 1, 0, "X"}}), "țXară");
  EXPECT_EQ(run("țară", {{kInsert, kEnd, {}, 1, 0, "X"}}), "țarXă");
  EXPECT_EQ(run("țară", {{kDelete, kBegin, {}, 1, 2}}), "ță");
  EXPECT_EQ(run("țară", {{kReplace, kEnd, {}, 0, 3, "ări"}}), "țări");
}

TEST(Operations, SpanBetweenTwoGapsInEitherOrder) {
  EXPECT_EQ(run("abcdef", {{kDelete, kBegin, kEnd, 1, 2}}), "aef");
  EXPECT_EQ(run("abcdef", {{kDelete, kEnd, kBegin, 2, 1}}), "aef");
  EXPECT_EQ(run("abcdef", {{kReplace, kEnd, kEnd, 4, 1, "-"}}), "ab-f");
}

TEST(Operations, LeaveAddedWordsOutOfTheCount) {
  EXPECT_EQ(run("merge", {{kAdd, kBegin, {}, 0, 0, "fi"},
                          {kAdd, kBegin, {}, 0, 0, "voi"},
                          {kAdd, kEnd, {}, 0, 0, "azi"},
                          {kReplace, kEnd, {}, 0, 2, "s"},
                          {kDelete, kBegin, {}, 0, 0}}),
            "voi fi mers azi");
}

TEST(Operations, ComposeAMarkBeforeTheNextOneCounts) {
  EXPECT_EQ(run("cafe", {{kInsert, kEnd, {}, 0, 0, "\u0301"}, {kInsert, kEnd, {}, 1, 0, "f"}}),
            "caff\u00e9");
}

TEST(Operations, RefuseAGapOutsideTheWord) {
  EXPECT_THAT(error_of([] {
                run("ab", {{kDelete, kEnd, {}, 1, 2}});
              }),
              AllOf(HasSubstr("delete from=end position=1 length=2"), HasSubstr("2 letters")));
}

TEST(CombineFeatures, KeepsTheCommonValues) {
  const Avt fixed = Avt::parse("[class: noun][number: singular, dual]");
  EXPECT_EQ(combine_features(fixed, Avt::parse("[case: dative][number: dual, plural]")),
            Avt::parse("[class: noun][number: dual][case: dative]"));
  EXPECT_TRUE(combine_features(fixed, Avt::parse("[number: plural]")).is_false());
}

TEST(Language, HasOneCodeHoweverItIsSpelled) {
  for (const char* code : {"RUM", "ron", "Ro", "ro-RO"}) EXPECT_EQ(canonical_language(code), "ron");
  EXPECT_EQ(canonical_language("GER"), "deu");
  EXPECT_EQ(canonical_language("SWG"), "swg");
  EXPECT_THAT(error_of([] { canonical_language("r o"); }), HasSubstr("not a language code"));
}

}  // namespace
}  // namespace lexkb
