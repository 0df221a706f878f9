#include "kb/limits.hpp"
#include "kb/text/strings.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

std::string reprinted(std::string_view text) { return Avt::parse(text).to_string(); }

std::string parse_error(std::string_view text) {
  return error_of([&] { Avt::parse(text); });
}

std::string nested(std::size_t levels) {
  std::string text;
  for (std::size_t i = 0; i < levels; ++i) text += concat("[a", i, ": v");
  return text + std::string(levels, ']');
}

TEST(Notation, PrintsTheFirstSpellingOnOneLine) {
  EXPECT_EQ(reprinted(" [class :noun [case=dative ,\n genitive],verb] ( number = plural ) "),
            "[class: noun[case: dative, genitive], verb](number: plural)");
  EXPECT_EQ(reprinted("true"), "true");
  EXPECT_EQ(reprinted("false"), "false");
  EXPECT_EQ(reprinted("[word  class: proper \t noun]"), "[word class: proper noun]");
}

TEST(Notation, ResolvesLabelsInBothSpellings) {
  const std::string expected = "[a: x[n: 1][g: 2], y[n: 1][g: 2], z[g: 2]]";
  EXPECT_EQ(reprinted("[a: x{L:: [n: 1][G:: g: 2]}, y{L}, z[G]]"), expected);
  EXPECT_EQ(reprinted("[a = x{L: [n = 1][G: g = 2]}, y{L}, z[G]]"), expected);
  EXPECT_THAT(parse_error("{L:: [a: x{L}]}"), HasSubstr("no label defined before"));
}

TEST(Notation, QuotesWhatWouldNotReadBack) {
  for (const std::string name :
       {"a,b", "[", "say \"hi\"", " x", "a  b", "a\tb\n", "\\\"", "=", "a\\b"}) {
    const Avt tree({Attribute(name, {{name}})});
    EXPECT_EQ(Avt::parse(tree.to_string()), tree) << tree;
    EXPECT_THAT(tree.to_string(), Not(testing::ContainsRegex("[\t\n]")));
  }
}

TEST(Notation, ComposesAccents) { EXPECT_EQ(reprinted("[a: e\u0301]"), "[a: \u00e9]"); }

TEST(Notation, PointsAtTheColumnOfAnError) {
  EXPECT_EQ(parse_error("[țară: a)"),
            "column 9: expected ',' or ']', found ')'\n  [țară: a)\n          ^");
  EXPECT_THAT(parse_error(""), HasSubstr("expected a tree"));
  EXPECT_THAT(parse_error("[a: \"b]"), HasSubstr("column 5: this quote is never closed"));
  EXPECT_THAT(parse_error("[a: \xff]"), HasSubstr("column 5: this is not UTF-8"));
}

TEST(Notation, UsesLabelsWhereTheTextWouldExplode) {
  Avt tree = Avt::parse("[z: 1, 2, 3]");
  for (int i = 0; i < 200; ++i) tree = Avt({Attribute(concat('a', i), {{"x", tree}, {"y", tree}})});
  EXPECT_LT(tree.to_string().size(), 10'000);
  EXPECT_TRUE(Avt::parse(tree.to_string()) == tree);
}

TEST(Notation, NestsUpToTheLimit) {
  EXPECT_TRUE(reprinted(nested(limits::kTreeDepth)) == nested(limits::kTreeDepth));
  EXPECT_THAT(parse_error(nested(limits::kTreeDepth + 1)), HasSubstr("limit of 2000 levels"));
  EXPECT_THAT(parse_error(std::string(1'000'000, '{')), HasSubstr("limit of 2000 levels"));
}

}  // namespace
}  // namespace lexkb
