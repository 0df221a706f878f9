#include "kb/stores/rule_store.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "kb/limits.hpp"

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

/// The most compound rules on a way down from this one.
std::size_t height_of(const Rule& rule) {
  std::size_t height = 0;
  for (std::set<const Rule*> level{&rule};; ++height) {
    std::set<const Rule*> below;
    for (const Rule* each : level) {
      for (const SharedRule& part : each->parts) below.insert(part.get());
    }
    if (below.empty()) return height;
    level = std::move(below);
  }
}

[[noreturn]] void fail_too_deep(const Rule& rule) {
  fail("compound rules are nested deeper than the limit of ", limits::kRuleDepth, " at ",
       quote(rule.name));
}

}  // namespace

const SharedRule& RuleStore::load(RowId id) {
  if (const auto found = rules_.find(id); found != rules_.end()) return found->second;
  const std::optional<std::string> name =
      database_.text("SELECT name FROM rules WHERE id = ?", {id});
  if (!name) database_.fail_damaged(concat("rule ", id, " is missing"));
  Rule rule{*name, {}};
  load_inflections(id, rule);
  load_parts(id, rule);
  return rules_[id] = std::make_shared<const Rule>(std::move(rule));
}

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

void RuleStore::load_parts(RowId id, Rule& rule) {
  const std::vector<RowId> parts = database_.numbers(
      "SELECT part_id FROM rule_parts JOIN rules ON id = part_id WHERE rule_id = ? "
      "ORDER BY position",
      {id});
  if (parts.empty()) return;
  if (!rule.inflections.empty())
    fail("the rule ", quote(rule.name), " has both parts and inflections of its own");
  if (std::ranges::find(open_compounds_, id) != open_compounds_.end())
    fail("this is a loop: the rule ", quote(rule.name), " is a part of itself");
  if (open_compounds_.size() == limits::kRuleDepth) fail_too_deep(rule);
  open_compounds_.push_back(id);
  try {
    for (const RowId part : parts) rule.parts.push_back(load(part));
  } catch (const Error&) {
    open_compounds_.pop_back();
    throw;
  }
  open_compounds_.pop_back();
  if (height_of(rule) > limits::kRuleDepth) fail_too_deep(rule);
  for (const SharedRule& part : rule.parts) {
    if (rule.inflections.size() + part->inflections.size() > limits::kFormsOfALemma) {
      fail("the rule ", quote(rule.name), " has more inflections than the limit of ",
           limits::kFormsOfALemma);
    }
    rule.inflections.insert(rule.inflections.end(), part->inflections.begin(),
                            part->inflections.end());
  }
}

SharedRule RuleStore::find(std::string_view name) {
  const std::optional<RowId> id = id_of(name);
  return id ? load(*id) : nullptr;
}

std::optional<RowId> RuleStore::id_of(std::string_view name) {
  return database_.number("SELECT id FROM rules WHERE name = ?", {name});
}

std::vector<RowId> RuleStore::ids() {
  return database_.numbers("SELECT id FROM rules ORDER BY id");
}

const SharedRule& RuleStore::save(Rule rule) {
  const std::optional<RowId> known = id_of(rule.name);
  const RowId id =
      known ? *known : database_.insert("INSERT INTO rules VALUES (NULL, ?)", {rule.name});
  remove_inflections(id);
  if (known && database_.number("SELECT 1 FROM rule_parts WHERE part_id = ?", {id}))
    forget_compounds();
  if (rule.parts.empty()) {
    save_inflections(id, rule);
    return rules_[id] = std::make_shared<const Rule>(std::move(rule));
  }
  int position = 0;
  for (const SharedRule& part : rule.parts) {
    const std::optional<RowId> part_id = id_of(part->name);
    if (!part_id) {
      fail("there is no rule ", quote(part->name),
           ", neither in these files nor in the knowledge base");
    }
    database_.run("INSERT INTO rule_parts VALUES (?, ?, ?)", {id, ++position, part_id});
  }
  rules_.erase(id);
  return load(id);
}

void RuleStore::save_inflections(RowId id, const Rule& rule) {
  RuleRows rows(id, trees_);
  for (const Inflection& inflection : rule.inflections)
    rows.add(inflection, taggings_.save(inflection.tagging));
  rows.insert_into(database_);
}

void RuleStore::forget_compounds() {
  std::erase_if(rules_, [](const auto& known) { return !known.second->parts.empty(); });
}

SharedRule RuleStore::save_unnamed(Rule rule) {
  // The name can be taken: someone may have edited the rule that got it.
  for (rule.name = content_name(rule);; rule.name += 'x') {
    SharedRule known = find(rule.name);
    if (!known) return save(std::move(rule));
    if (known->inflections == rule.inflections) return known;
  }
}

void RuleStore::note_place(const Rule& rule, std::size_t place) {
  database_.run("INSERT OR IGNORE INTO rule_places VALUES (?, ?)", {id_of(rule.name), place});
}

SharedRule RuleStore::find_by_place(std::string_view lemma, std::string_view place) {
  const std::optional<RowId> id = database_.number(
      "SELECT rule_id FROM entries JOIN rule_places USING (rule_id) WHERE lemma = ? AND place = ?",
      {lemma, place});
  return id ? load(*id) : nullptr;
}

void RuleStore::remove_if_abandoned(const Rule& rule) {
  const std::optional<RowId> id = is_content_name(rule.name) ? id_of(rule.name) : std::nullopt;
  if (!id || database_.number("SELECT 1 FROM rule_parts WHERE part_id = ?", {id}) ||
      database_.number("SELECT 1 FROM entries WHERE rule_id = ?", {id}))
    return;
  database_.run("DELETE FROM rules WHERE id = ?", {id});
  clear_if_deleted(*id);
}

bool RuleStore::clear_if_deleted(RowId id) {
  if (database_.number("SELECT 1 FROM rules WHERE id = ?", {id})) return false;
  remove_inflections(id);
  database_.run("DELETE FROM rule_parts WHERE part_id = ?", {id});
  database_.run("DELETE FROM rule_places WHERE rule_id = ?", {id});
  database_.run("UPDATE entries SET rule_id = NULL WHERE rule_id = ?", {id});
  rules_.erase(id);
  return true;
}

void RuleStore::remove_inflections(RowId id) {
  database_.run("DELETE FROM rule_parts WHERE rule_id = ?", {id});
  database_.run("DELETE FROM conditions WHERE rule_id = ?", {id});
  database_.run("DELETE FROM added_words WHERE rule_id = ?", {id});
  database_.run("DELETE FROM operations WHERE rule_id = ?", {id});
  database_.run("DELETE FROM inflections WHERE rule_id = ?", {id});
}

}  // namespace lexkb
