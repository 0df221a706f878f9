// The part of RuleStore that turns inflections, operations and conditions into rows and back.
#include <map>

#include "kb/limits.hpp"
#include "kb/stores/rule_store.hpp"

namespace lexkb {
namespace {

Operation read_operation(const Rows& rows, TreeStore& trees) {
  return {.kind = rows.choice(1, kOperationNames),
          .from = rows.choice(2, kEdgeNames),
          .to = kEdgeNames.find(rows.view(3)),
          .position = static_cast<std::uint32_t>(rows.number(4)),
          .length = static_cast<std::uint32_t>(rows.number(5)),
          .text = rows.text(6),
          .exclusive = rows.flag(7),
          .old_text = rows.text(8),
          .searches = rows.flag(9),
          .features = rows.is_null(10) ? Avt() : trees.load(rows.number(10)),
          .relation = rows.text(11),
          .governor = static_cast<std::uint32_t>(rows.number(12))};
}

/// The rows of one inflection's condition, by parent. The top has none.
using ConditionRows =
    std::multimap<std::optional<std::int64_t>, std::pair<std::int64_t, Condition>>;

std::vector<Condition> take_operands(ConditionRows& rows, std::optional<std::int64_t> parent,
                                     std::size_t depth) {
  std::vector<Condition> operands;
  for (auto row = rows.lower_bound(parent); row != rows.end() && row->first == parent;
       row = rows.lower_bound(parent)) {
    if (depth == limits::kRuleDepth)
      fail("a condition is nested deeper than the limit of ", limits::kRuleDepth);
    const std::int64_t node = row->second.first;
    operands.push_back(std::move(row->second.second));
    rows.erase(row);
    operands.back().operands = take_operands(rows, node, depth + 1);
  }
  return operands;
}

Condition condition_of(ConditionRows& rows) {
  std::vector<Condition> top = take_operands(rows, std::nullopt, 0);
  if (!rows.empty())
    fail("a row of conditions has a parent that does not exist, or is part of a loop");
  return top.size() == 1 ? std::move(top.front()) : Condition{.operands = std::move(top)};
}

/// The rows of a rule, to be inserted together.
class RuleRows {
 public:
  RuleRows(RowId id, TreeStore& trees) : id_(id), trees_(trees) {}

  void add(const Inflection& inflection, const Parameter& tagging) {
    inflections_.insert(inflections_.end(),
                        {id_, ++position_, trees_.save_with_text(inflection.features),
                         null_if_empty(kUseNames[inflection.use]), tagging});
    step_ = node_ = 0;
    for (const Operation& operation : inflection.operations) add(operation, false);
    for (const Operation& operation : inflection.phonetic_operations) add(operation, true);
    if (!inflection.condition.is_always()) add(inflection.condition, std::nullopt);
  }

  void insert_into(Database& database) const {
    database.insert_rows("inflections", 5, inflections_);
    database.insert_rows("operations", 13, operations_);
    if (!words_.empty()) database.insert_rows("added_words", 6, words_);
    if (!conditions_.empty()) database.insert_rows("conditions", 7, conditions_);
  }

 private:
  void add(const Operation& operation, bool is_phonetic) {
    operations_.insert(
        operations_.end(),
        {id_, position_, ++step_, kOperationNames[operation.kind], kEdgeNames[operation.from],
         null_if_empty(operation.to ? kEdgeNames[*operation.to] : ""), operation.position,
         operation.length, operation.text, operation.exclusive, is_phonetic,
         null_if_empty(operation.old_text), operation.searches});
    if (operation.features.is_true() && operation.relation.empty()) return;
    words_.insert(words_.end(), {id_, position_, step_, trees_.save_with_text(operation.features),
                                 null_if_empty(operation.relation), operation.governor});
  }

  void add(const Condition& condition, std::optional<int> parent) {
    const int node = ++node_;
    std::optional<RowId> tree;
    if (!condition.features.is_true()) tree = trees_.save_with_text(condition.features);
    conditions_.insert(conditions_.end(),
                       {id_, position_, node, parent, kConditionNames[condition.kind],
                        null_if_empty(condition.pattern), tree});
    for (const Condition& operand : condition.operands) add(operand, node);
  }

  RowId id_;
  TreeStore& trees_;
  int position_ = 0;
  int step_ = 0;
  int node_ = 0;
  std::vector<Parameter> inflections_;
  std::vector<Parameter> operations_;
  std::vector<Parameter> words_;
  std::vector<Parameter> conditions_;
};

}  // namespace

void RuleStore::load_inflections(RowId id, Rule& rule) {
  std::unordered_map<std::int64_t, std::size_t> places;
  for (Rows rows =
           database_.query("SELECT position, tree_id, only_for, tagging_id FROM inflections "
                           "WHERE rule_id = ? ORDER BY position",
                           {id});
       rows.next();) {
    places.emplace(rows.number(0), rule.inflections.size());
    rule.inflections.push_back(
        {trees_.load(rows.number(1)), {}, rows.choice(2, kUseNames), taggings_.load(rows, 3)});
  }
  for (Rows rows = database_.query(
           "SELECT inflection, kind, from_edge, to_edge, position, length, text, is_exclusive, "
           "old_text, searches, tree_id, relation, governor, is_phonetic "
           "FROM operations LEFT JOIN added_words USING (rule_id, inflection, step) "
           "WHERE rule_id = ? ORDER BY inflection, step",
           {id});
       rows.next();) {
    if (const auto place = places.find(rows.number(0)); place != places.end()) {
      Inflection& inflection = rule.inflections[place->second];
      (rows.flag(13) ? inflection.phonetic_operations : inflection.operations)
          .push_back(read_operation(rows, trees_));
    }
  }
  std::map<std::size_t, ConditionRows> conditions;
  for (Rows rows = database_.query("SELECT inflection, node, parent, kind, pattern, tree_id "
                                   "FROM conditions WHERE rule_id = ? ORDER BY inflection, node",
                                   {id});
       rows.next();) {
    const auto place = places.find(rows.number(0));
    if (place == places.end()) continue;
    Condition node{rows.choice(3, kConditionNames), rows.text(4),
                   rows.is_null(5) ? Avt() : trees_.load(rows.number(5))};
    conditions[place->second].emplace(
        rows.is_null(2) ? std::nullopt : std::optional(rows.number(2)),
        std::pair(rows.number(1), std::move(node)));
  }
  try {
    for (auto& [place, rows] : conditions) rule.inflections[place].condition = condition_of(rows);
  } catch (const Error& error) {
    fail("rule ", quote(rule.name), ": ", error.what());
  }
}

void RuleStore::save_inflections(RowId id, const Rule& rule) {
  RuleRows rows(id, trees_);
  for (const Inflection& inflection : rule.inflections)
    rows.add(inflection, taggings_.save(inflection.tagging));
  rows.insert_into(database_);
}

void RuleStore::remove_inflections(RowId id) {
  database_.run("DELETE FROM rule_parts WHERE rule_id = ?", {id});
  database_.run("DELETE FROM conditions WHERE rule_id = ?", {id});
  database_.run("DELETE FROM added_words WHERE rule_id = ?", {id});
  database_.run("DELETE FROM operations WHERE rule_id = ?", {id});
  database_.run("DELETE FROM inflections WHERE rule_id = ?", {id});
}

}  // namespace lexkb
