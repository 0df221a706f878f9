#include "kb/stores/rule_store.hpp"

#include <algorithm>
#include <set>

#include "kb/limits.hpp"

namespace lexkb {
namespace {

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

}  // namespace lexkb
