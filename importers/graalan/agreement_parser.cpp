#include "importers/graalan/agreement_parser.hpp"

#include <array>
#include <utility>

#include "importers/graalan/expansion.hpp"
#include "kb/limits.hpp"

namespace lexkb {
namespace {

void set_once(Source& source, const Element& at, Element& owner, std::string_view attribute,
              std::string_view value) {
  if (owner.find(attribute)) source.fail(at, concat("the ", attribute, " is given twice"));
  owner.set(attribute, value);
}

class AgreementParser {
 public:
  AgreementParser(Source& source, NotationReader& trees, Element& alternant)
      : source_(source), trees_(trees), alternant_(alternant) {}

  void parse_rule(Element step, std::size_t depth) {
    source_.expect_word("if");
    source_.expect("(");
    parse_disjunction(step, depth);
    if (!source_.accept(")")) source_.fail_expecting("`and`, `or` or ')'");
    const std::size_t parent = add(std::move(step));
    for (bool is_first = true;; is_first = false) {
      Element next = source_.element("step");
      const std::string_view branch = accept_branch();
      if (branch.empty()) {
        if (!is_first) return;
        source_.fail_expecting("true, false, not applicable, not determined or else");
      }
      next.set("parent", concat(parent)).set("branch", branch);
      parse_branch(std::move(next), branch == "else", depth + 1);
      if (branch == "else") return;
    }
  }

 private:
  std::size_t add(Element step) {
    alternant_.add(std::move(step));
    return ++steps_;
  }

  std::string_view accept_branch() {
    constexpr std::array<std::string_view, 5> kBranches{"true", "false", "not applicable",
                                                        "not determined", "else"};
    if (source_.accept_word("notapplicable")) return "not applicable";
    if (source_.accept_word("not determinate") || source_.accept_word("notdetermined"))
      return "not determined";
    return source_.accept_any(kBranches).value_or("");
  }

  void parse_branch(Element step, bool is_else, std::size_t depth) {
    if (is_else && source_.at_word("if")) return parse_rule(std::move(step), depth);
    source_.expect("(");
    source_.at_word("if") ? parse_rule(std::move(step), depth) : parse_actions(std::move(step));
    source_.expect(")");
  }

  void parse_actions(Element step) {
    do {
      if (!accept_outcome(source_, step) && !accept_message_part(source_, step))
        source_.fail_expecting("OK, KO, Message or Context");
    } while (source_.accept(",") || source_.peek() != ')');
    add(std::move(step));
  }

  void parse_disjunction(Element& step, std::size_t depth) {
    parse_conjunction(step, depth);
    while (source_.accept_word("or")) {
      parse_conjunction(step, depth);
      add_operator(step, "or");
    }
  }

  void parse_conjunction(Element& step, std::size_t depth) {
    parse_factor(step, depth);
    while (source_.accept_word("and")) {
      parse_factor(step, depth);
      add_operator(step, "and");
    }
  }

  void parse_factor(Element& step, std::size_t depth) {
    if (depth >= limits::kRuleDepth) {
      source_.fail(source_.element(""), concat("the agreement is nested deeper than the limit of ",
                                               limits::kRuleDepth, " levels"));
    }
    if (source_.accept("~")) {
      parse_factor(step, depth + 1);
      add_operator(step, "not");
    } else if (source_.accept("(")) {
      parse_disjunction(step, depth + 1);
      if (!source_.accept(")")) source_.fail_expecting("`and`, `or` or ')'");
    } else {
      step.add(parse_simple_expression());
    }
  }

  static void add_operator(Element& step, std::string_view kind) {
    step.add({.line = step.line, .name = "term"}).set("kind", kind);
  }

  Element parse_simple_expression() {
    Element term = source_.element("term");
    std::vector<Element> governors = parse_operands();
    const bool points_right = source_.accept("->") || source_.accept("→");
    if (!points_right && !source_.accept("<-") && !source_.accept("←"))
      source_.fail_expecting("'<-', '->' or '+'");
    std::vector<Element> subordinates = parse_operands();
    if (points_right) std::swap(governors, subordinates);
    for (Element& operand : governors) term.add(std::move(operand)).set("role", "governor");
    for (Element& operand : subordinates) term.add(std::move(operand)).set("role", "subordinate");
    term.set("kind", "agreement");
    return term;
  }

  std::vector<Element> parse_operands() {
    std::vector<Element> operands;
    do {
      Element& operand = operands.emplace_back(source_.element("operand"));
      const bool has_braces = source_.accept("{");
      operand.set("element", source_.label("the label of an element"));
      const Avt features = trees_.read_tree();
      if (features.is_true()) source_.fail_expecting("the attributes that must agree");
      operand.set("features", features.to_string());
      if (has_braces) source_.expect("}");
    } while (source_.accept("+"));
    return operands;
  }

  Source& source_;
  NotationReader& trees_;
  Element& alternant_;
  std::size_t steps_ = 0;
};

}  // namespace

bool accept_outcome(Source& source, Element& owner) {
  constexpr std::array<std::string_view, 2> kOutcomes{"OK", "KO"};
  const Element at = source.element("");
  const std::optional<std::string_view> outcome = source.accept_any(kOutcomes);
  if (outcome) set_once(source, at, owner, "outcome", *outcome);
  return outcome.has_value();
}

bool accept_message_part(Source& source, Element& owner) {
  const Element at = source.element("");
  if (source.accept_word("Message")) {
    source.expect("=");
    set_once(source, at, owner, "message", source.label("the label of a message"));
    return true;
  }
  if (!source.accept_word("Context")) return false;
  source.expect("=");
  source.expect("(");
  std::vector<std::string> labels;
  do {
    labels.push_back(source.label("a label"));
  } while (source.accept(",") || is_label_byte(source.peek()));
  source.expect(")");
  set_once(source, at, owner, "context", join(labels, " "));
  return true;
}

void parse_agreement(Source& source, NotationReader& trees, Element& alternant) {
  AgreementParser parser(source, trees, alternant);
  do {
    parser.parse_rule(source.element("step"), 0);
  } while (source.at_word("if"));
}

}  // namespace lexkb
