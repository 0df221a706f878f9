#include <algorithm>

#include "importers/sections/common.hpp"
#include "importers/sections/sections.hpp"
#include "kb/lexicon/condition.hpp"
#include "kb/limits.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

const Element& only_part(const Element& element, std::string_view name) {
  if (element.parts().size() != 1 || element.parts().front().name != name) {
    element.fail(concat('<', element.name, "> must hold one <", name, '>'));
  }
  return element.parts().front();
}

Operation read_addition(const Element& element) {
  element.allow_attributes({"where"});
  const Element& word = only_part(only_part(element, "what"), "word");
  word.allow_attributes({"exclusive", "features", "relation", "governor"});
  Operation addition{.kind = Operation::Kind::kAdd,
                     .from = element.choice("where", kSideNames),
                     .text = word.text_as_name(),
                     .exclusive = word.choice("exclusive", kYesNo, false),
                     .relation = squeeze(word.optional("relation")),
                     .governor = word.find("governor") ? word.number("governor") : 0};
  if (word.find("features"))
    addition.features = word.blaming([&] { return Avt::parse(word.required("features")); });
  if (addition.features.is_false()) word.fail("the features of a word cannot be false");
  if (addition.governor > 0 && addition.relation.empty())
    word.fail("a word with a governor needs a relation");
  return addition;
}

void read_span(const Element& element, Operation& operation) {
  element.allow_attributes({"from", "to", "position", "length", "old", "search"});
  if (element.find("to")) operation.to = element.choice("to", kEdgeNames);
  operation.old_text = element.optional("old");
  operation.searches = element.choice("search", kYesNo, false);
  if (operation.old_text.empty()) {
    if (operation.searches) element.fail("a search needs the letters to look for, in old");
    operation.position = element.number("position");
    operation.length = element.number("length");
    return;
  }
  if (element.find("position")) operation.position = element.number("position");
  if (operation.searches && (operation.position > 0 || operation.to))
    element.fail("a search has no position and no second gap");
  const auto letters = static_cast<std::uint32_t>(count_letters(operation.old_text));
  operation.length = operation.to || element.find("length") ? element.number("length") : letters;
  if (!operation.to && operation.length != letters)
    element.fail(concat("the length is not that of ", quote(operation.old_text)));
}

Operation read_operation(const Element& element) {
  using enum Operation::Kind;
  const std::optional<Operation::Kind> kind = kOperationNames.find(element.name);
  if (!kind) element.fail_unexpected("pairs, and then <insert>, <delete>, <replace> or <add>");
  if (kind == kAdd) return read_addition(element);

  Operation operation{.kind = *kind, .from = element.choice("from", kEdgeNames)};
  if (kind == kInsert) {
    operation.position = element.number("position");
    element.allow_attributes({"from", "position"});
  } else {
    read_span(element, operation);
  }
  if (kind == kDelete) {
    if (!trim(element.text()).empty()) element.fail("<delete> takes no text; use <replace>");
    return operation;
  }
  operation.text = element.text();
  if (operation.text.find_first_of("\t\n\r") != std::string::npos) {
    element.fail(concat("white space counts in <", element.name,
                        ">, and a form cannot have a tab or a line break"));
  }
  return operation;
}

Condition read_condition(const Element& element, std::size_t depth) {
  using enum Condition::Kind;
  const std::optional<Condition::Kind> kind = kConditionNames.find(element.name);
  if (!kind) element.fail_unexpected("<and>, <or>, <not>, <ends>, <begins>, <is> or <has>");
  if (depth == limits::kRuleDepth)
    element.fail(concat("the condition is nested deeper than the limit of ", limits::kRuleDepth));
  element.allow_attributes({});
  Condition condition{*kind};
  if (kind == kHas) {
    std::span<const Element> parts = element.parts();
    condition.features = tree_of(take_pairs(parts));
    if (!parts.empty()) parts.front().fail_unexpected("<attribute>");
    if (condition.features.is_true()) element.fail("<has> needs an <attribute> and a <value>");
  } else if (kind == kAnd || kind == kOr || kind == kNot) {
    for (const Element& part : element.parts())
      condition.operands.push_back(read_condition(part, depth + 1));
    if (condition.operands.empty()) element.fail(concat('<', element.name, "> needs a condition"));
  } else {
    condition.pattern = element.text();
    element.blaming([&] { require_pattern(condition.pattern); });
  }
  return condition;
}

Inflection read_inflection(const Element& element) {
  if (element.name != "inflection") element.fail_unexpected("<inflection>");
  element.allow_attributes({"only_for", "tagging"});
  std::span<const Element> parts = element.parts();
  Inflection inflection{tree_of(take_pairs(parts)),
                        {},
                        element.choice("only_for", kUseNames, Use::kBoth),
                        element.optional("tagging")};
  if (!parts.empty() && parts.front().name == "condition") {
    const Element& condition = parts.front();
    condition.allow_attributes({});
    if (condition.parts().size() != 1) condition.fail("<condition> must hold one expression");
    inflection.condition = read_condition(condition.parts().front(), 0);
    parts = parts.subspan(1);
  }
  if (!parts.empty() && parts.back().name == "phonetic") {
    parts.back().allow_attributes({});
    for (const Element& part : parts.back().parts())
      inflection.phonetic_operations.push_back(read_operation(part));
    parts = parts.first(parts.size() - 1);
  }
  for (const Element& part : parts) inflection.operations.push_back(read_operation(part));
  element.blaming([&] { require_tree_of_added_words(inflection.operations); });
  return inflection;
}

SharedRule read_part(const Element& element) {
  if (element.name != "part") element.fail_unexpected("<part>, since the rule is compound");
  element.allow_attributes({"rule"});
  if (!element.parts().empty()) element.parts().front().fail_unexpected("nothing");
  return std::make_shared<const Rule>(Rule{std::string(trim(element.required("rule"))), {}});
}

Rule read_rule(const Element& element) {
  if (element.name != "rule") element.fail_unexpected("<rule> or <labelDictionary>");
  element.allow_attributes({"id"});
  Rule rule{std::string(trim(element.optional("id"))), {}};
  if (!element.parts().empty() && element.parts().front().name == "part") {
    if (rule.name.empty()) element.fail("a compound rule needs an id");
    for (const Element& part : element.parts()) rule.parts.push_back(read_part(part));
    return rule;
  }
  for (const Element& part : element.parts()) rule.inflections.push_back(read_inflection(part));
  if (rule.inflections.empty()) element.fail("<rule> needs an <inflection>");
  return rule;
}

}  // namespace

bool is_rules(std::string_view head) {
  return xml_root_name(head) == "inflectionRules" || xml_root_name(head) == "inflection_rules";
}

void read_rules(ImportJob& job, TextReader& file) {
  std::size_t place = 0;
  read_section(job, file, Section::kRules, [&](const Element& element) {
    Rule rule = read_rule(element);
    ++place;
    if (rule.parts.empty()) {
      job.store_rule(file, std::move(rule), place);
    } else {
      job.store_compound(file, element.line, std::move(rule));
    }
  });
}

}  // namespace lexkb
