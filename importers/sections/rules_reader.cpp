#include "importers/sections/common.hpp"
#include "importers/sections/sections.hpp"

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
  word.allow_attributes({"exclusive"});
  return {.kind = Operation::Kind::kAdd,
          .from = element.choice("where", kSideNames),
          .text = word.text_as_name(),
          .exclusive = word.choice("exclusive", kYesNo, false)};
}

Operation read_operation(const Element& element) {
  using enum Operation::Kind;
  const std::optional<Operation::Kind> kind = kOperationNames.find(element.name);
  if (!kind) element.fail_unexpected("pairs, and then <insert>, <delete>, <replace> or <add>");
  if (kind == kAdd) return read_addition(element);

  Operation operation{.kind = *kind,
                      .from = element.choice("from", kEdgeNames),
                      .position = element.number("position")};
  if (kind == kInsert) {
    element.allow_attributes({"from", "position"});
  } else {
    element.allow_attributes({"from", "to", "position", "length"});
    operation.length = element.number("length");
    if (element.find("to")) operation.to = element.choice("to", kEdgeNames);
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

Inflection read_inflection(const Element& element) {
  if (element.name != "inflection") element.fail_unexpected("<inflection>");
  element.allow_attributes({"only_for", "tagging"});
  std::span<const Element> parts = element.parts();
  Inflection inflection{tree_of(take_pairs(parts)),
                        {},
                        element.choice("only_for", kUseNames, Use::kBoth),
                        element.optional("tagging")};
  for (const Element& part : parts) inflection.operations.push_back(read_operation(part));
  return inflection;
}

Rule read_rule(const Element& element) {
  if (element.name != "rule") element.fail_unexpected("<rule> or <labelDictionary>");
  element.allow_attributes({"id"});
  Rule rule{std::string(trim(element.optional("id"))), {}};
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
  read_section(job, file, Section::kRules,
               [&](const Element& element) { job.store_rule(file, read_rule(element), ++place); });
}

}  // namespace lexkb
