#include "lexkb/grammar.hpp"

#include "kb/text/strings.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

class GrammarTest : public KbTest {
 protected:
  /// "on", and a date below it.
  Grammar dates() const {
    import({write("dates.graalan", R"(Section syntax Source language RUM
        Rule R: <s> ::= Alternant Syntax "on" Governor D #date# Subordinate D
          Dependencies D: @time@
        end of section)")});
    return Grammar(open());
  }

  static std::size_t day_and_may(std::span<const std::string> tokens) {
    return tokens.size() >= 2 && parse_number(tokens[0]) && tokens[1] == "May" ? 2 : 0;
  }

  /// "head relation" for each token, with heads counted from 1.
  static Strings arcs_in(const DependencyTree& tree, std::size_t tokens) {
    Strings texts;
    for (const Arc& arc : arcs_of(tree, tokens))
      texts.push_back(concat(arc.head ? *arc.head + 1 : 0, ' ', arc.relation));
    return texts;
  }
};

TEST_F(GrammarTest, AnActionMustBeDefined) {
  EXPECT_THAT(error_of([&] {
                return dates().parse(Strings{"on", "1", "May"});
              }),
              HasSubstr("#date#"));
}

TEST_F(GrammarTest, AnActionTakesSeveralTokens) {
  Grammar grammar = dates();
  grammar.define("date", day_and_may);
  Parses parses = grammar.parse(Strings{"on", "1", "May"});
  EXPECT_EQ(parses.count(), Count(1));
  const DependencyTree tree = parses.next().value().tree;
  EXPECT_FALSE(parses.next());
  EXPECT_EQ(tree.to_string(), R"("on"(@time@("1 May"())))");
  EXPECT_THAT(arcs_in(tree, 3), ElementsAre("0 root", "1 time", "2 fixed"));

  Strings sentences;
  grammar.generate(tree, [&](std::span<const std::string> tokens) {
    sentences.push_back(join(tokens, " "));
    return true;
  });
  EXPECT_THAT(sentences, ElementsAre("on 1 May"));
}

TEST_F(GrammarTest, AnActionThatTakesNothingIsADeadEnd) {
  Grammar grammar = dates();
  grammar.define("date", day_and_may);
  const DeadEnd end = grammar.parse(Strings{"on", "1", "June"}).dead_end().value();
  EXPECT_EQ(end.token, 1U);
  EXPECT_THAT(end.expected, ElementsAre("#date#"));
}

TEST_F(GrammarTest, TheFirstConjunctStandsForItsCoordinationInArcs) {
  DependencyTree tree = DependencyTree::parse(R"(@and@("a", "b" / @link@("c")))");
  tree.conjuncts.at(0).tokens = {0, 1};
  tree.conjuncts.at(1).tokens = {2, 3};
  tree.dependents.at(0).tokens = {3, 4};
  EXPECT_THAT(arcs_in(tree, 4), ElementsAre("0 root", "1 dep", "1 and", "1 link"));
}

TEST(DependencyTreeTest, ReadsWhatItWrites) {
  for (const char* text : {R"(@and@("a"(@r@("b"())), <verb>() / @link@("&#x22;"())))",
                           R"("ploaie"[number: plural](@r@("cald"[]()), @s@("și"())))"}) {
    EXPECT_EQ(DependencyTree::parse(text).to_string(), text);
  }
}

TEST(DependencyTreeTest, RefusesBadAndEndlessText) {
  const auto error_in = [](const std::string& text) {
    return error_of([&] { DependencyTree::parse(text); });
  };
  EXPECT_THAT(error_in(R"(@and@("a"))"), HasSubstr("expected ','"));
  EXPECT_THAT(error_in(R"("a"() "b")"), HasSubstr("the end of the tree"));
  std::string deep;
  for (int i = 0; i < 100'000; ++i) deep += R"("a"(@r@()";
  EXPECT_THAT(error_in(deep), HasSubstr("limit of 500"));
}

}  // namespace
}  // namespace lexkb
