// Random grammars, judged by listing their derivations one by one.
#include <algorithm>
#include <map>
#include <numeric>
#include <random>
#include <set>

#include "kb/text/strings.hpp"
#include "lexkb/tag.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

constexpr int kMostWords = 5;

/// One feature, whose value is absent, an atom, or a variable of its tree.
constexpr std::array<std::string_view, 5> kToyValues{"", "[f='p']", "[f='q']", "[f=?x]", "[f=?y]"};

struct ToyNode {
  std::string kind;
  std::string label;
  std::size_t top = 0;
  std::size_t bottom = 0;
  std::string adjunction = {};
  std::string selection = {};
  std::vector<std::size_t> children = {};
};

struct ToyTree {
  std::string name;
  std::vector<ToyNode> nodes = {};
  std::optional<std::size_t> foot = {};

  [[nodiscard]] int words() const {
    return static_cast<int>(std::ranges::count_if(
        nodes, [](const ToyNode& node) { return node.kind == "word" && !node.label.empty(); }));
  }
};

class ToyGrammarMaker {
 public:
  explicit ToyGrammarMaker(unsigned seed) : random_(seed) {}

  std::vector<ToyTree> make() {
    std::vector<ToyTree> trees;
    for (int i = 0; i < 6; ++i) {
      ToyTree& tree = trees.emplace_back(ToyTree{concat('t', i)});
      Strings leaves{"word"};
      if (i >= 3) leaves.emplace_back("foot");
      if (i > 0 && below(2) == 0) leaves.emplace_back(below(4) == 0 ? "empty" : "substitution");
      if (below(5) == 0) leaves.emplace_back("word");
      std::shuffle(leaves.begin(), leaves.end(), random_);
      add_inner(tree, i == 0 ? "s" : category(), leaves);
    }
    return trees;
  }

 private:
  std::size_t below(std::size_t bound) { return random_() % bound; }
  std::string category() { return below(3) == 0 ? "n" : "s"; }
  std::size_t value() { return below(2) == 0 ? 0 : below(kToyValues.size()); }

  void add_inner(ToyTree& tree, const std::string& label, std::span<const std::string> leaves) {
    const std::size_t place = tree.nodes.size();
    tree.nodes.push_back({"inner", label, value(), value()});
    const std::size_t constraint = below(10);
    if (constraint < 3) tree.nodes[place].adjunction = constraint == 0 ? "obligatory" : "null";
    if (constraint == 3) tree.nodes[place].selection = concat('t', 3 + below(3));
    while (!leaves.empty()) {
      tree.nodes[place].children.push_back(tree.nodes.size());
      const std::size_t taken = place == 0 && below(3) == 0 ? 1 + below(leaves.size()) : 0;
      if (taken > 0) {
        add_inner(tree, category(), leaves.first(taken));
      } else {
        add_leaf(tree, leaves.front());
      }
      leaves = leaves.subspan(std::max<std::size_t>(taken, 1));
    }
  }

  void add_leaf(ToyTree& tree, const std::string& kind) {
    if (kind == "foot") tree.foot = tree.nodes.size();
    if (kind == "foot" || kind == "substitution") {
      tree.nodes.push_back(
          {kind, kind == "foot" ? tree.nodes[0].label : category(), value(), value()});
    } else {
      tree.nodes.push_back({"word", kind == "empty" ? "" : below(2) == 0 ? "a" : "b"});
    }
  }

  std::mt19937 random_;
};

std::string toy_xml(const std::vector<ToyTree>& trees) {
  std::string xml = "<treeGrammar sourceLanguage=\"ron\">\n";
  for (const ToyTree& tree : trees) {
    xml += concat("<tree name=\"", tree.name, "\">\n");
    std::vector<std::size_t> parents(tree.nodes.size());
    for (std::size_t i = 0; i < tree.nodes.size(); ++i) {
      const ToyNode& node = tree.nodes[i];
      for (const std::size_t child : node.children) parents[child] = i + 1;
      const auto add = [&](std::string_view name, std::string_view text) {
        if (!text.empty()) xml += concat(' ', name, "=\"", text, '"');
      };
      xml += concat("<node name=\"n", i, '"');
      add("parent", i == 0 ? "" : concat(parents[i]));
      add("kind", node.kind);
      add(node.kind == "word" ? "word" : "category", node.label);
      add("top", kToyValues.at(node.top));
      add("bottom", kToyValues.at(node.bottom));
      add("adjunction", node.adjunction);
      add("selection", node.selection);
      xml += "/>\n";
    }
    xml += "</tree>\n";
  }
  return xml + "</treeGrammar>\n";
}

struct ToyDerivation {
  const ToyTree* tree;
  int words;
  std::vector<std::pair<std::size_t, ToyDerivation>> attached = {};

  /// The foot is "*".
  [[nodiscard]] std::string yield(std::size_t place = 0) const {
    const ToyNode& node = tree->nodes[place];
    std::string text = node.kind == "word" ? node.label : node.kind == "foot" ? "*" : "";
    for (const std::size_t child : node.children) text += yield(child);
    for (const auto& [site, other] : attached) {
      if (site == place)
        text = other.tree->foot ? replaced(other.yield(), "*", text) : other.yield();
    }
    return text;
  }
};

/// All of a category within a number of words, whatever their features.
std::vector<ToyDerivation> toy_derivations(const std::vector<ToyTree>& trees, const ToyNode& site,
                                           int words) {
  std::vector<ToyDerivation> all;
  for (const ToyTree& tree : trees) {
    if (tree.nodes[0].label != site.label || tree.foot.has_value() != (site.kind == "inner") ||
        tree.words() > words || !(site.selection.empty() || site.selection == tree.name))
      continue;
    std::vector<ToyDerivation> partial{{&tree, tree.words()}};
    for (std::size_t place = 0; place < tree.nodes.size(); ++place) {
      const ToyNode& node = tree.nodes[place];
      if (node.kind == "word" || node.kind == "foot" || node.adjunction == "null") continue;
      std::vector<ToyDerivation> longer;
      if (node.kind == "inner" && node.adjunction.empty()) longer = partial;
      for (const ToyDerivation& before : partial) {
        for (const ToyDerivation& other : toy_derivations(trees, node, words - before.words)) {
          longer.push_back(before);
          longer.back().words += other.words;
          longer.back().attached.emplace_back(place, other);
        }
      }
      partial = std::move(longer);
    }
    all.insert(all.end(), partial.begin(), partial.end());
  }
  return all;
}

/// Solves a derivation's equations. Classes 1 and 2 are the atoms.
class ToyEquations {
 public:
  bool hold(const ToyDerivation& derivation) {
    add(derivation);
    return find(1) != find(2);
  }

 private:
  std::size_t find(std::size_t i) { return classes_[i] == i ? i : find(classes_[i]); }
  void equate(std::size_t left, std::size_t right) { classes_[find(left)] = find(right); }
  std::size_t fresh() { return classes_.emplace_back(classes_.size()); }

  /// Returns the root's top, and the bottom of the foot or else of the root.
  std::pair<std::size_t, std::size_t> add(const ToyDerivation& derivation) {
    const std::array<std::size_t, 5> values{0, 1, 2, fresh(), fresh()};
    const auto class_of = [&](std::size_t value) {
      return value == 0 ? fresh() : values.at(value);
    };
    std::vector<std::pair<std::size_t, std::size_t>> nodes;
    for (const ToyNode& node : derivation.tree->nodes)
      nodes.emplace_back(class_of(node.top), class_of(node.bottom));
    std::set<std::size_t> sites;
    for (const auto& [place, other] : derivation.attached) {
      const auto [top, bottom] = add(other);
      equate(nodes[place].first, top);
      equate(nodes[place].second, bottom);
      sites.insert(place);
    }
    for (std::size_t place = 0; place < nodes.size(); ++place) {
      if (!sites.contains(place)) equate(nodes[place].first, nodes[place].second);
    }
    return {nodes[0].first, nodes[derivation.tree->foot.value_or(0)].second};
  }

  std::vector<std::size_t> classes_{0, 1, 2};
};

void add_pieces(const ToyDerivation& derivation, const Piece& place, std::vector<Piece>& pieces) {
  const std::string name = concat('p', pieces.size());
  pieces.push_back(
      {name, derivation.tree->name, {}, place.governor, place.node, derivation.attached.size()});
  for (const auto& [node, other] : derivation.attached)
    add_pieces(other, {"", "", {}, name, concat('n', node)}, pieces);
}

std::string leaves_of(const DerivedTree& tree) {
  std::string text = tree.children.empty() ? tree.label : "";
  for (const DerivedTree& child : tree.children) text += leaves_of(child);
  return text;
}

Strings letters_of(const std::string& text) {
  Strings letters;
  for (const char letter : text) letters.emplace_back(1, letter);
  return letters;
}

class TagPropertyTest : public KbTest {
 protected:
  /// Calls `test` with each grammar, and its derivations of `s`.
  template <class Test>
  void for_each_grammar(Test test) {
    for (unsigned seed = 1; seed <= 60; ++seed) {
      const std::vector<ToyTree> trees = ToyGrammarMaker(seed).make();
      SCOPED_TRACE(toy_xml(trees));
      import({write("toy.xml", toy_xml(trees))}, {.replace = true});
      std::vector<ToyDerivation> derivations =
          toy_derivations(trees, {"substitution", "s"}, kMostWords);
      std::erase_if(derivations, [](const ToyDerivation& d) { return !ToyEquations().hold(d); });
      test(TagGrammar(open()), derivations);
      if (HasFailure()) return;
    }
  }
};

TEST_F(TagPropertyTest, TheChartHasExactlyTheDerivationsThatCanBeListed) {
  std::size_t total = 0;
  for_each_grammar([&](const TagGrammar& grammar, const std::vector<ToyDerivation>& derivations) {
    std::map<std::string, std::uint64_t> counts;
    for (const ToyDerivation& derivation : derivations) ++counts[derivation.yield()];
    for (unsigned bits = 2; bits < 2U << kMostWords; ++bits) {
      std::string text;
      for (unsigned rest = bits; rest > 1; rest /= 2) text += rest % 2 == 0 ? 'a' : 'b';
      TagParses parses = grammar.parse(letters_of(text), "s");
      ASSERT_EQ(parses.count(), Count(counts[text])) << text;
      std::set<std::string> different;
      while (const std::optional<TagParse> parse = parses.next()) {
        ASSERT_EQ(leaves_of(parse->derived), text);
        different.insert(parse->derivation.to_string());
      }
      ASSERT_EQ(different.size(), counts[text]) << text;
      total += different.size();
    }
  });
  EXPECT_GT(total, 1000);
}

TEST_F(TagPropertyTest, ADerivationsPiecesGiveItsWordsInAnyOrderOnAnyThreads) {
  std::mt19937 random(1);
  std::size_t sentences = 0;
  std::size_t early_words = 0;
  for_each_grammar([&](const TagGrammar& grammar, std::vector<ToyDerivation> derivations) {
    std::shuffle(derivations.begin(), derivations.end(), random);
    if (derivations.size() > 20) derivations.erase(derivations.begin() + 20, derivations.end());
    for (const ToyDerivation& derivation : derivations) {
      std::vector<Piece> pieces;
      add_pieces(derivation, {}, pieces);
      ASSERT_EQ(join(TagGenerator(grammar, 4).add(pieces), ""), derivation.yield());

      std::shuffle(pieces.begin(), pieces.end(), random);
      TagGenerator generator(grammar, 1);
      std::string spoken;
      for (Piece& piece : pieces) {
        early_words += spoken.size();
        if (random() % 3 == 0) piece.dependents.reset();
        spoken += join(generator.add({&piece, 1}), "");
      }
      ASSERT_EQ(spoken + join(generator.finish(), ""), derivation.yield());
      ++sentences;
    }
  });
  EXPECT_GT(sentences, 300);
  EXPECT_GT(early_words, 0);
}

}  // namespace
}  // namespace lexkb
