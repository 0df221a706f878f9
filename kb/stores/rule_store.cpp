#include "kb/stores/rule_store.hpp"

namespace lexkb {
namespace {

Operation read_operation(const Rows& rows) {
  return {.kind = rows.choice(1, kOperationNames),
          .from = rows.choice(2, kEdgeNames),
          .to = kEdgeNames.find(rows.view(3)),
          .position = static_cast<std::uint32_t>(rows.number(4)),
          .length = static_cast<std::uint32_t>(rows.number(5)),
          .text = rows.text(6),
          .exclusive = rows.flag(7)};
}

}  // namespace

const SharedRule& RuleStore::load(RowId id) {
  if (const auto found = rules_.find(id); found != rules_.end()) return found->second;
  const std::optional<std::string> name =
      database_.text("SELECT name FROM rules WHERE id = ?", {id});
  if (!name) database_.fail_damaged(concat("rule ", id, " is missing"));
  Rule rule{*name, {}};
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
           "SELECT inflection, kind, from_edge, to_edge, position, length, text, is_exclusive "
           "FROM operations WHERE rule_id = ? ORDER BY inflection, step",
           {id});
       rows.next();) {
    if (const auto place = places.find(rows.number(0)); place != places.end()) {
      rule.inflections[place->second].operations.push_back(read_operation(rows));
    }
  }
  return rules_[id] = std::make_shared<const Rule>(std::move(rule));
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
  std::vector<Parameter> inflections;
  std::vector<Parameter> operations;
  int position = 0;
  for (const Inflection& inflection : rule.inflections) {
    inflections.insert(
        inflections.end(),
        {id, ++position, trees_.save_with_text(inflection.features),
         null_if_empty(kUseNames[inflection.use]), taggings_.save(inflection.tagging)});
    int step = 0;
    for (const Operation& operation : inflection.operations) {
      operations.insert(
          operations.end(),
          {id, position, ++step, kOperationNames[operation.kind], kEdgeNames[operation.from],
           null_if_empty(operation.to ? kEdgeNames[*operation.to] : ""), operation.position,
           operation.length, operation.text, operation.exclusive});
    }
  }
  database_.insert_rows("inflections", 5, inflections);
  database_.insert_rows("operations", 10, operations);
  return rules_[id] = std::make_shared<const Rule>(std::move(rule));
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
  if (!id || database_.number("SELECT 1 FROM entries WHERE rule_id = ?", {id})) return;
  database_.run("DELETE FROM rules WHERE id = ?", {id});
  clear_if_deleted(*id);
}

bool RuleStore::clear_if_deleted(RowId id) {
  if (database_.number("SELECT 1 FROM rules WHERE id = ?", {id})) return false;
  remove_inflections(id);
  database_.run("DELETE FROM rule_places WHERE rule_id = ?", {id});
  database_.run("UPDATE entries SET rule_id = NULL WHERE rule_id = ?", {id});
  rules_.erase(id);
  return true;
}

void RuleStore::remove_inflections(RowId id) {
  database_.run("DELETE FROM operations WHERE rule_id = ?", {id});
  database_.run("DELETE FROM inflections WHERE rule_id = ?", {id});
}

}  // namespace lexkb
