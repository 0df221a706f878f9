// A basic rule is a tree. Each leaf becomes an <inflection> with all that lies on the way to it.
#include <algorithm>
#include <array>

#include "importers/graalan/flagged_tree.hpp"
#include "importers/graalan/operation_parser.hpp"
#include "importers/graalan/parsers.hpp"
#include "kb/lexicon/entry.hpp"
#include "kb/limits.hpp"
#include "query/avt/flat.hpp"

namespace lexkb {
namespace {

constexpr std::array<std::string_view, 3> kTests{"ends", "begins", "is"};
constexpr std::array<std::string_view, 2> kUses{"analysis", "generation"};

/// What the way from the root of a rule has gathered, beside its steps and conditions.
struct Cell {
  Avt features;
  std::string_view only_for = {};
  std::string tagging = {};
};

void add_pairs(Element& parent, const Avt& flat) {
  for (const Pair& pair : pairs_of(flat)) {
    parent.add_leaf("attribute", pair.attribute).set("indexed", pair.indexed ? "" : "no");
    parent.add_leaf("value", pair.value);
  }
}

Element joined(std::string_view name, std::vector<Element> operands) {
  if (operands.size() == 1 && name != "not") return std::move(operands.front());
  const auto line = operands.front().line;
  return {.line = line, .name = std::string(name), .children = std::move(operands)};
}

std::uint64_t size_of(const Element& element) {
  std::uint64_t size = 1 + element.attributes.size();
  for (const Element& child : element.children) size += size_of(child);
  return size;
}

class RuleParser {
 public:
  explicit RuleParser(Source& source) : source_(source), notation_(source) {}

  Element read_rule(Element rule) {
    rule.set("id", read_rule_name(source_));
    if (source_.accept("=")) {
      do {
        rule.add(source_.element("part")).set("rule", read_rule_name(source_));
      } while (source_.accept("+"));
      return rule;
    }
    if (!source_.accept(":")) source_.fail_expecting("':' and inflections, or '=' and rules");
    do {
      read_node(rule, {}, 0);
    } while (!source_.at_end() && !source_.at_word("Rule") && !source_.at_word("Labels") &&
             !source_.at_word("end of section"));
    return rule;
  }

 private:
  void require_depth(std::size_t depth) {
    if (depth < limits::kRuleDepth) return;
    source_.fail(source_.element(""),
                 concat("the rule is nested deeper than the limit of ", limits::kRuleDepth));
  }

  /// Braces group the branches of a rule here, and in a condition so do round brackets.
  Avt read_features(std::string_view openings) {
    const Element start = source_.element("");
    std::vector<Attribute> attributes;
    while (openings.find(source_.peek()) != std::string_view::npos) notation_.read_item(attributes);
    Avt features(std::move(attributes));
    if (!is_flat(features)) {
      source_.fail(start,
                   "these features must be a flat list, with each attribute once; "
                   "a rule branches with { }");
    }
    return features;
  }

  void read_node(Element& rule, Cell cell, std::size_t depth) {
    require_depth(depth);
    const Element start = source_.element("inflection");
    const Avt above = cell.features;
    cell.features = combine_features(above, read_features("[("));
    if (cell.features.is_false())
      source_.fail(start, concat("these features contradict ", above.to_string(), " above them"));
    if (source_.accept_word("if")) return read_choice(rule, cell, depth);

    const std::size_t steps_above = steps_.size();
    bool has_steps = false;
    while (accept_step(cell)) has_steps = true;
    if (source_.accept("{")) {
      do {
        read_node(rule, cell, depth + 1);
      } while (!source_.accept("}"));
    } else if (source_.at_word("if")) {
      source_.fail(source_.element(""),
                   "put this choice in { } if it follows from the steps before it, or else put "
                   "those steps in { }");
    } else if (has_steps) {
      rule.add(leaf(start, cell));
    } else {
      source_.fail_expecting("keep, append, prepend, insert, delete, replace, add, if or '{'");
    }
    steps_.resize(steps_above);
  }

  void read_choice(Element& rule, const Cell& cell, std::size_t depth) {
    const std::size_t conditions_above = conditions_.size();
    for (bool has_test = true; has_test;) {
      conditions_.push_back(read_condition(0));
      source_.expect_word("then");
      read_node(rule, cell, depth + 1);
      if (!source_.accept_word("else")) break;
      conditions_.back() = joined("not", {conditions_.back()});
      has_test = source_.accept_word("if");
      if (!has_test) read_node(rule, cell, depth + 1);
    }
    conditions_.resize(conditions_above);
  }

  Element read_condition(std::size_t depth) {
    std::vector<Element> alternatives;
    do {
      std::vector<Element> factors;
      do {
        factors.push_back(read_test(depth));
      } while (source_.accept_word("and"));
      alternatives.push_back(joined("and", std::move(factors)));
    } while (source_.accept_word("or"));
    return joined("or", std::move(alternatives));
  }

  Element read_test(std::size_t depth) {
    require_depth(depth);
    if (source_.accept_word("not")) return joined("not", {read_test(depth + 1)});
    if (source_.accept("(")) {
      Element inner = read_condition(depth + 1);
      source_.expect(")");
      return inner;
    }
    if (source_.peek() == '[') {
      Element has = source_.element("has");
      add_pairs(has, read_features("["));
      return has;
    }
    const std::optional<std::string_view> kind = source_.accept_any(kTests);
    if (!kind) source_.fail_expecting("a condition: ends, begins, is, not, features or '('");
    std::vector<Element> alternatives;
    do {
      Element& test = alternatives.emplace_back(source_.element(*kind));
      test.raw_text = source_.text("letters");
    } while (source_.accept(","));
    return joined("or", std::move(alternatives));
  }

  bool accept_step(Cell& cell) {
    if (source_.accept_word("keep")) return true;
    if (source_.accept_word("only for")) {
      cell.only_for = source_.expect_any(kUses);
      return true;
    }
    if (source_.accept_word("tagging")) {
      cell.tagging = source_.word("a tagging");
      return true;
    }
    RuleStep step{source_.element("insert"), source_.accept_word("phonetic")};
    if (!accept_operation(source_, step)) {
      if (step.is_phonetic) source_.fail_expecting("an operation on the phonetic form");
      return false;
    }
    steps_.push_back(std::move(step));
    return true;
  }

  /// The number of the added word that governs this one.
  std::size_t governor_of(const RuleStep& word) const {
    std::size_t number = 0;
    std::size_t found = 0;
    for (const RuleStep& step : steps_) {
      if (step.operation.name != "add" || step.is_phonetic != word.is_phonetic) continue;
      ++number;
      if (step.label != word.governor) continue;
      if (found > 0)
        source_.fail(step.operation, concat("another added word is labelled ", step.label));
      found = number;
    }
    if (found == 0)
      source_.fail(word.operation,
                   concat("no added word of this form is labelled ", word.governor));
    return found;
  }

  Element leaf(Element inflection, const Cell& cell) {
    inflection.set("only_for", cell.only_for).set("tagging", cell.tagging);
    add_pairs(inflection, cell.features);
    if (!conditions_.empty()) inflection.add_leaf("condition", "").add(joined("and", conditions_));
    Element phonetic{.line = inflection.line, .name = "phonetic"};
    for (const RuleStep& step : steps_) {
      Element& operation = (step.is_phonetic ? phonetic : inflection).add(step.operation);
      if (!step.governor.empty())
        operation.children[0].children[0].set("governor", std::to_string(governor_of(step)));
    }
    if (!phonetic.children.empty()) inflection.add(std::move(phonetic));
    elements_ += size_of(inflection);
    if (elements_ > limits::kUnfoldedElements) {
      source_.fail(inflection,
                   concat("the rules unfold to more elements and attributes than the limit of ",
                          limits::kUnfoldedElements));
    }
    return inflection;
  }

  Source& source_;
  NotationReader notation_;
  std::vector<RuleStep> steps_;
  std::vector<Element> conditions_;
  std::uint64_t elements_ = 0;
};

}  // namespace

void parse_inflection(Source& source) {
  RuleParser parser(source);
  Element& rules = source.document("inflectionRules");
  while (!source.section_ends()) {
    Element rule = source.element("rule");
    if (source.accept_word("Rule")) {
      rules.add(parser.read_rule(std::move(rule)));
    } else if (!accept_labels(source, "inflectionRules")) {
      source.fail_expecting("Rule, Labels or `end of section`");
    }
  }
}

}  // namespace lexkb
