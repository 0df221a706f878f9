#include "query/syntax/syntax_rule.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>
#include <utility>

#include "kb/limits.hpp"
#include "kb/sorting.hpp"
#include "kb/text/enum_names.hpp"
#include "lexkb/algebra.hpp"
#include "query/syntax/alternant_reader.hpp"
#include "query/syntax/feature_pattern.hpp"

namespace lexkb::syntax {
namespace {

constexpr EnumNames<Element::Kind, 4> kElementKinds{
    {"non-terminal", "terminal", "pseudo-terminal", "action"}};
constexpr EnumNames<Relation::Scope, 3> kScopes{{"", "definition", "reference"}};
constexpr EnumNames<Term::Kind, 4> kTermKinds{{"agreement", "and", "or", "not"}};
constexpr EnumNames<Truth, 4> kTruths{{"true", "false", "not applicable", "not determined"}};

Avt plain_categories(const Avt& tree, std::unordered_map<Avt, Avt>& done) {
  if (tree.attributes().empty()) return tree;
  if (const auto found = done.find(tree); found != done.end()) return found->second;
  std::vector<Attribute> attributes;
  for (const Attribute& attribute : tree.attributes()) {
    std::vector<Value> values;
    for (const Value& value : attribute.values())
      values.push_back({value.name, plain_categories(value.below, done)});
    attributes.emplace_back(category_of(attribute.name()), std::move(values));
  }
  return done.emplace(tree, Avt(std::move(attributes))).first->second;
}

std::optional<std::string> why_unusable(const Avt& features) {
  if (features.is_true()) return std::nullopt;
  if (features.is_false()) return "nothing has the features `false`";
  return why_not_well_formed(syntax::plain_categories(features));
}

/// SQL's own checks can be switched off.
std::optional<std::string> unknown_choice(const Record& row) {
  for (const auto& column : row.shape->columns) {
    if (column.choices.empty() || !row.has(column.name)) continue;
    if (std::ranges::count(column.choices, row.text(column.name)) == 0)
      return concat(quote(row.text(column.name)), " is no ", column.name);
  }
  for (const std::vector<Record>& parts : row.part_lists) {
    for (const Record& part : parts) {
      if (std::optional<std::string> cause = unknown_choice(part)) return cause;
    }
  }
  return std::nullopt;
}

std::vector<std::size_t> operands_of(const std::vector<Term>& condition) {
  std::vector<std::size_t> elements;
  for (const Term& term : condition) {
    for (const Operand& operand : term.governors) elements.push_back(operand.element);
    for (const Operand& operand : term.subordinates) elements.push_back(operand.element);
  }
  sort_uniquely(elements);
  return elements;
}

}  // namespace

Avt plain_categories(const Avt& tree) {
  std::unordered_map<Avt, Avt> done;
  return plain_categories(tree, done);
}

std::string name_alternant(std::string_view rule, std::string_view label, std::size_t index) {
  return concat("rule ", rule, ", alternant ", label.empty() ? concat(index + 1) : concat(label));
}

AlternantReader::AlternantReader(const Record& record, std::string name)
    : record_(record),
      element_rows_(record.parts("element")),
      relation_rows_(record.parts("relation")),
      name_(std::move(name)),
      links_(element_rows_.size() + relation_rows_.size()) {}

Alternant AlternantReader::read() && {
  if (const auto cause = unknown_choice(record_)) refuse(record_, *cause);
  if (element_rows_.empty()) refuse(record_, "it has no elements");
  alternant_.label = record_.text("label");
  read_nodes();
  read_links();
  for (std::size_t i = 0; i < element_rows_.size(); ++i) read_error_condition(i);
  read_agreement();
  return std::move(alternant_);
}

void AlternantReader::read_nodes() {
  for (const Record& row : element_rows_) {
    alternant_.elements.push_back(
        {kElementKinds.find(row.text("kind")).value_or(Element::Kind::kTerminal), row.text("name"),
         row.tree("features"), row.flag("cut")});
    if (const auto cause = why_unusable(row.tree("features"))) refuse(row, *cause);
  }
  for (const Record& row : relation_rows_) {
    alternant_.relations.push_back(
        {row.text("name"), row.text("kind") == "coordinate",
         kScopes.find(row.text("scope")).value_or(Relation::Scope::kLocal), row.flag("cut")});
  }
  for (std::size_t place = 0; place < links_.size(); ++place) {
    const Record& row = row_of(node_at(place));
    if (trim(row.text("name")).empty()) refuse(row, "this ", row.shape->element, " has no name");
    const std::string& label = row.text("label");
    if (!label.empty() && !labels_.emplace(label, node_at(place)).second)
      refuse(row, "the label ", quote(label), " is defined twice");
  }
}

void AlternantReader::read_error_condition(std::size_t element) {
  const Record& row = element_rows_[element];
  if (row.has("outcome") != row.has("reported"))
    refuse(row, "an error condition needs both its outcome and what is reported");
  if (row.text("message").empty()) {
    if (row.has("outcome") || row.has("context"))
      refuse(row, "the error condition of ", describe({false, element}), " lacks its Message");
    return;
  }
  Element& owner = alternant_.elements[element];
  (row.text("outcome") == "KO" ? owner.if_absent : owner.if_present) =
      read_action(row, row.text("reported") == "KO", {element});
}

Action AlternantReader::read_action(const Record& row, bool fails,
                                    std::vector<std::size_t> by_default) const {
  std::vector<Node> pending;
  for (const std::string_view label : split(row.text("context"), ' ')) {
    if (!label.empty()) pending.push_back(labelled(label, row));
  }
  std::vector<std::size_t> concerned;
  while (!pending.empty()) {
    const Node node = pending.back();
    pending.pop_back();
    if (!node.is_relation) {
      concerned.push_back(node.index);
      continue;
    }
    const Relation& relation = alternant_.relations[node.index];
    for (const std::optional<Node>& end : {relation.governor, relation.first, relation.second}) {
      if (end) pending.push_back(*end);
    }
  }
  sort_uniquely(concerned);
  return {row.text("message"), fails, concerned.empty() ? std::move(by_default) : concerned};
}

void AlternantReader::read_agreement() {
  std::vector<Step>& steps = alternant_.agreement;
  std::vector<std::size_t> depths;
  std::set<std::pair<std::size_t, std::string>> branches;
  for (const Record& row : record_.parts("step")) {
    Step step{.branch = kTruths.find(row.text("branch")), .condition = read_condition(row)};
    if (row.has("parent") != row.has("branch"))
      refuse(row, "a step of agreement needs both a parent and a branch, or neither");
    if (row.has("parent")) {
      const std::int64_t number = row.number("parent");
      if (number < 1 || std::cmp_greater(number, steps.size()) ||
          steps[static_cast<std::size_t>(number - 1)].condition.empty())
        refuse(row, "the parent ", number, " is no earlier step with a condition");
      step.parent = static_cast<std::size_t>(number - 1);
      if (!branches.emplace(*step.parent, row.text("branch")).second)
        refuse(row, "the branch `", row.text("branch"), "` is given twice");
    }
    if (depths.emplace_back(step.parent ? depths[*step.parent] + 1 : 0) > limits::kRuleDepth)
      refuse(row, "the agreement is nested deeper than the limit of ", limits::kRuleDepth);
    if (!step.condition.empty()) {
      if (row.has("outcome") || row.has("message") || row.has("context"))
        refuse(row, "a step of agreement has both a condition and an action");
    } else if (step.parent) {
      step.action =
          read_action(row, row.text("outcome") == "KO", operands_of(steps[*step.parent].condition));
    } else {
      refuse(row, "an action of agreement stands under no condition");
    }
    steps.push_back(std::move(step));
  }
}

std::vector<Term> AlternantReader::read_condition(const Record& step) const {
  std::vector<Term> terms;
  std::size_t values = 0;
  for (const Record& row : step.parts("term")) {
    const Term::Kind kind = kTermKinds.find(row.text("kind")).value_or(Term::Kind::kAgreement);
    if (kind == Term::Kind::kAgreement) {
      terms.push_back(read_simple_expression(row));
      ++values;
      continue;
    }
    if (!row.parts("operand").empty()) refuse(row, "only an agreement term has operands");
    const std::size_t needed = kind == Term::Kind::kNot ? 1 : 2;
    if (values < needed) refuse(row, '`', row.text("kind"), "` has too few terms before it");
    values -= needed - 1;
    terms.push_back({kind});
  }
  if (values > 1) refuse(step, "the terms of a condition lack an `and` or `or` after them");
  return terms;
}

Term AlternantReader::read_simple_expression(const Record& row) const {
  Term term;
  for (const Record& operand : row.parts("operand")) {
    const Node node = labelled(operand.text("element"), operand);
    if (node.is_relation) refuse(operand, "the operand ", describe(node), " is no element");
    const Avt& features = operand.tree("features");
    if (const auto cause = why_unusable(features)) refuse(operand, *cause);
    if (const auto cause =
            why_not_compatible(syntax::plain_categories(features),
                               syntax::plain_categories(alternant_.elements[node.index].features)))
      refuse(operand, "the operand is not unifiable with ", describe(node), ": ", *cause);
    (operand.text("role") == "governor" ? term.governors : term.subordinates)
        .push_back({node.index, features});
  }
  if (term.governors.empty() || term.subordinates.empty())
    refuse(row, "an agreement needs a governor and a subordinate");
  return term;
}

SyntaxRule read_rule(const Record& record) {
  SyntaxRule rule{record.text("label"), record.text("symbol"), record.tree("features"), {}};
  const auto refuse = [&](const Record& row, const std::string& cause) {
    throw RecordError(row, concat("rule ", rule.label, ": ", cause));
  };
  if (trim(rule.symbol).empty()) refuse(record, "its symbol is empty");
  if (const auto cause = why_unusable(rule.features)) refuse(record, *cause);
  std::set<std::string_view> labels;
  for (const Record& row : record.parts("alternant")) {
    const std::string& label = row.text("label");
    if (!label.empty() && !labels.insert(label).second)
      refuse(row, concat("two alternants have the label ", quote(label)));
    rule.alternants.push_back(
        AlternantReader(row, name_alternant(rule.label, label, rule.alternants.size())).read());
  }
  if (rule.alternants.empty()) refuse(record, "it has no alternants");
  return rule;
}

}  // namespace lexkb::syntax
