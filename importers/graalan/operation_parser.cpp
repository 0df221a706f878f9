#include "importers/graalan/operation_parser.hpp"

#include <array>

#include "kb/lexicon/rule.hpp"

namespace lexkb {
namespace {

void parse_gap(Source& source, Element& operation) {
  const std::uint32_t position = source.accept_word("at") ? source.number() : 0;
  operation.set("from", source.accept_word("from") ? source.expect_any(kEdgeNames.names) : "end");
  operation.set("position", std::to_string(position));
}

void parse_span(Source& source, Element& operation) {
  if (source.accept_word("all")) {
    operation.set("from", "begin").set("to", "end").set("position", "0").set("length", "0");
  } else if (is_digit(source.peek())) {
    operation.set("length", std::to_string(source.number()));
    parse_gap(source, operation);
  } else {
    constexpr std::array<std::string_view, 3> kPlaces{"initial", "first", "last"};
    const std::string_view place = source.accept_any(kPlaces).value_or("");
    operation.set("from", place == "initial" || place == "first" ? "begin" : "end");
    operation.set("search", place == "first" || place == "last" ? "yes" : "");
    const Element at = source.element("");
    operation.set("old", source.text("the letters to change"));
    if (!operation.find("old")) source.fail(at, "there is no letter to change; use append");
  }
}

/// `add before "am"`, or `add before (LABEL: "am" TREE @relation@ of LABEL exclusive)`.
void parse_addition(Source& source, RuleStep& step) {
  step.operation.name = "add";
  step.operation.set("where", source.expect_any(kSideNames.names));
  const bool is_described = source.accept("(");
  if (is_described) step.label = source.accept_label_definition();
  Element& word = step.operation.add_leaf("what", "").add(source.element("word"));
  word.raw_text = source.word("a word");
  if (!is_described) return;
  word.set("features", source.tree_text());
  if (source.peek() == '@') {
    word.set("relation", source.name_between('@', '@'));
    if (source.accept_word("of")) step.governor = source.label("the label of the governor");
  }
  word.set("exclusive", source.accept_word("exclusive") ? "yes" : "");
  source.expect(")");
}

}  // namespace

bool accept_operation(Source& source, RuleStep& step) {
  Element& operation = step.operation;
  if (source.accept_word("keep")) {
    // Without any phonetic operation, a rule would say nothing of the sound.
    operation.set("from", "end").set("position", "0");
  } else if (const bool appends = source.accept_word("append");
             appends || source.accept_word("prepend")) {
    operation.set("from", appends ? "end" : "begin").set("position", "0");
    operation.raw_text = source.text("letters");
  } else if (source.accept_word("insert")) {
    operation.raw_text = source.text("letters");
    if (!source.at_word("at")) source.fail_expecting("`at` and a number of letters");
    parse_gap(source, operation);
  } else if (source.accept_word("delete")) {
    operation.name = "delete";
    parse_span(source, operation);
  } else if (source.accept_word("replace")) {
    operation.name = "replace";
    parse_span(source, operation);
    source.expect_word("by");
    operation.raw_text = source.text("letters");
  } else if (source.accept_word("add")) {
    parse_addition(source, step);
  } else {
    return false;
  }
  return true;
}

}  // namespace lexkb
