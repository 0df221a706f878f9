#include "lexkb/algebra.hpp"

#include "kb/text/strings.hpp"
#include "lexkb/editor.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

static_assert(std::ranges::input_range<TreeStream>);

Avt avt(std::string_view text) { return evaluate(text); }

/// `pattern` so many times, with its number in place of each '#'.
std::string repeated(const std::string& pattern, std::size_t times) {
  std::string text;
  for (std::size_t i = 0; i < times; ++i) text += replaced(pattern, "#", std::to_string(i));
  return text;
}

Count power(const Count& base, int exponent) {
  Count product = 1;
  for (int i = 0; i < exponent; ++i) product *= base;
  return product;
}

TEST(Count, IsExactPast64Bits) {
  EXPECT_EQ(power(2, 100).to_string(), "1267650600228229401496703205376");
  EXPECT_EQ((Count(999'999'999'999'999'999) + 1).to_string(), "1000000000000000000");
  EXPECT_EQ(Count(UINT64_MAX).to_uint64(), UINT64_MAX);
  EXPECT_EQ((Count(UINT64_MAX) + 1).to_uint64(), std::nullopt);
  EXPECT_EQ((power(7, 40) * 0).to_string(), "0");
}

TEST(Algebra, WorksOnTreesTooLargeToList) {
  const Avt s = avt(repeated("[a#: v1[z#: p, q], v2, v3]", 100));
  const Avt t = avt(repeated("[a#: v1[z#: q, r], v2, v4]", 100));
  EXPECT_EQ(count_ecs(intersect(s, t)), power(2, 100));
  EXPECT_EQ(count_ecs(avt(subtract(s, t).to_string())) + power(2, 100), power(4, 100));
  EXPECT_TRUE(well_formed(unite(s, t)));
  EXPECT_TRUE(subsumes(unite(s, t), t));
  EXPECT_EQ((*ecs(unite(s, t)).begin()).size(), 200);
}

TEST(Algebra, NeedsNoCommonOrderOfAttributes) {
  const Avt flat = avt(repeated("[a#: 0, 1]", 60) + repeated("[b#: 0, 1]", 60));
  const Avt paired = avt(repeated("[a#: 0[b#: 0], 1[b#: 1]]", 60));
  EXPECT_EQ(count_ecs(subtract(flat, paired)) + power(2, 60), power(4, 60));
  EXPECT_TRUE(equivalent(unify(flat, paired), paired));
}

TEST(Algebra, NestsAThousandLevels) {
  const Avt s = avt(repeated("[a#: x, y", 1000) + std::string(1000, ']'));
  const Avt t = avt(repeated("[a#: z, y", 1000) + std::string(1000, ']'));
  EXPECT_EQ(count_ecs(unite(s, t)), 2001);
  EXPECT_EQ(count_ecs(subtract(s, t)), 1000);
  EXPECT_EQ(count_ecs(unify(s, t)), 1);
  EXPECT_EQ(count_paths(unite(s, t, By::kPaths)), 2001);
  EXPECT_TRUE(unifiable(s, s));
  EXPECT_TRUE(matches(s, avt("[a999: x]")));
  EXPECT_TRUE(equivalent(normalize(s), evaluate(to_expression(s))));
}

TEST(Algebra, RefusesWhatIsTooHard) {
  // The colourings of a dense graph: each pair of attributes must differ.
  std::string text;
  for (int i = 0; i < 120; ++i) {
    for (const int step : {7, 31}) {
      const std::string other = concat("[c", (i * 13 + step) % 120 + 120 * (i % 2));
      text += concat("[c", i, ": r", other, ": g, b, y], g", other, ": r, b, y], b", other,
                     ": r, g, y], y]");
      text += concat("[c", 120 + (i * 17 + step) % 120, ": r[c", (i * 29 + step) % 120,
                     ": g, b, y], g, b]");
    }
  }
  EXPECT_THAT(error_of([&] { count_ecs(avt(text)); }), HasSubstr("more work than the limit"));
}

TEST(Algebra, ComparesFlatTreesWithMoreValuesThanASketchHolds) {
  const Avt many = avt("[word: w" + repeated(", w#", 100) + "][n: 1]");
  EXPECT_TRUE(compatible(many, avt("[word: w99][k: 1]")));
  EXPECT_FALSE(matches(many, avt("[word: w99][k: 1]")));
  EXPECT_FALSE(compatible(avt("[word: w98]"), avt("[word: w99]")));
}

TEST(Algebra, AUnionRepeatsAValueOrHasNoTree) {
  EXPECT_EQ(unite(avt("[a: 1]"), avt("[a: 1[b: 1]]")).to_string(), "[a: 1, 1[b: 1]]");
  EXPECT_THAT(error_of([] { unite(avt("[a: 1]"), avt("[b: 1]")); }),
              HasSubstr("no attribute is in all"));
  EXPECT_EQ(unite(avt("(a: 1)"), avt("[a: 2]")).to_string(), "[a: 1, 2]");
}

TEST(Algebra, SaysWhyTreesDoNotUnify) {
  EXPECT_EQ(why_not_compatible(avt("[class: noun[case: dative], verb]"),
                               avt("[case: genitive, vocative][class: noun]")),
            "the attribute \"case\" cannot agree: the first tree has dative below [class: noun], "
            "and the second has "
            "genitive, vocative at the top level");
  EXPECT_EQ(
      why_not_unifiable(avt("[d: 1, 2[g: 1, 4]]"), avt("[d: 1, 2[g: 4, 5]]")),
      "the attribute \"g\" below [d: 2] has 1 only in the first tree, and 5 only in the second");
  EXPECT_THAT(*why_not_unifiable(avt("[b: 1]"), avt("[a: 1, 2[b: 1]]")),
              HasSubstr("but deeper in the other"));
  EXPECT_THAT(*why_not_unifiable(avt("[b: 1]"), avt("(b: 1)")), HasSubstr("indexed in one tree"));
}

TEST(Algebra, SaysWhichRuleATreeBreaks) {
  EXPECT_EQ(why_not_well_formed(avt("[a: 1[b: 2, 2]]")),
            "rule (d): the attribute \"b\" below [a: 1] has the value \"2\" twice");
  EXPECT_THAT(*why_not_well_formed(avt("[a: 1[b: 1], 2(b: 1)]")),
              HasSubstr("rule (b): the attribute \"b\" below [a: 2]"));
  EXPECT_THAT(*why_not_well_formed(avt("[a: 1[b: 1]][c: 1[b: 1]]")),
              AllOf(HasSubstr("rule (a)"), HasSubstr("\"b\" twice")));
}

TEST(Expression, HasProductsSumsAndInverses) {
  EXPECT_EQ(avt("[a/a1] * ([b/b1] + [b/b2])"), avt("[a: a1][b: b1, b2]"));
  EXPECT_EQ(avt("(a/1) * (true + false) + (a: 2)"), avt("(a: 1, 2)"));
  EXPECT_EQ(count_ecs(avt("[a/1] * ([b/1] + [c/1])")), 2);
  EXPECT_EQ(avt("[a/b: c+d, ~e*]").attributes()[0].values()[1].name, "~e*");
  const auto configurator = [] { return avt("[k: 1[a: x, y], 2[a: y, z]]"); };
  EXPECT_EQ(evaluate("~[a/y]", configurator), avt("[a: x, z]"));
  EXPECT_THAT(error_of([&] { evaluate("~[a/w]", configurator); }),
              HasSubstr("does not have [a: w]"));
  EXPECT_THAT(error_of([] { avt("~[a/y]"); }), HasSubstr("needs a configurator"));
  EXPECT_THAT(error_of([] { avt("[a/1] * + [b/1]"); }), HasSubstr("column 9: expected a tree"));
  EXPECT_THAT(error_of([] { avt(std::string(100'000, '(')); }), HasSubstr("limit"));
}

TEST(Drawing, KeepsNamesAsText) {
  EXPECT_EQ(to_drawing(avt("[class: noun(case: a, b), verb][n: 1]")),
            "[class]\n├─ noun\n│  └─ (case: a, b)\n└─ verb\n[n: 1]\n");
  EXPECT_THAT(to_dot(avt(R"(["a\"\\N": &lt;])")),
              AllOf(HasSubstr(R"("a\"\\N")"), HasSubstr("&amp;lt;")));
}

using StoredTreeTest = KbTest;

TEST_F(StoredTreeTest, IsSharedNodesAndComesBackTheSame) {
  const Avt s = avt(repeated("[a#: v1[z#: p, q], v2, v3]", 40));
  const Avt result = subtract(s, avt(repeated("[a#: v1[z#: q, r], v2, v4]", 40)));
  Editor editor = Editor::open_or_create(kb_path);
  editor.put_tree("result", result);
  editor.put_tree("again", result);
  editor.put_tree("nothing", Avt::none());
  editor.commit();
  EXPECT_TRUE(open().tree("again") == result);
  EXPECT_TRUE(open().tree("nothing").is_false());
  EXPECT_LT(std::stoi(sql("SELECT count(*) FROM attributes").at(0)), 200);

  editor = Editor(kb_path);
  editor.put_tree("result", avt("[a: 1]"));
  editor.put_tree("again", Avt());
  editor.commit();
  EXPECT_THAT(sql("SELECT attribute, value FROM avt_nodes"), ElementsAre("a|1"));
}

}  // namespace
}  // namespace lexkb
