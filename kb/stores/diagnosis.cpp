#include "kb/stores/diagnosis.hpp"

namespace lexkb {

std::vector<Damage> find_damage(Stores& stores) {
  Database& database = stores.database;
  std::vector<Damage> found;
  try {
    for (std::string& problem : database.texts("PRAGMA integrity_check(20)")) {
      if (problem != "ok") found.push_back({database.name(), std::move(problem)});
    }
    if (!found.empty()) return found;
    for (Rows rows = database.query("SELECT \"table\", parent, count(*), min(rowid) "
                                    "FROM pragma_foreign_key_check GROUP BY 1, 2");
         rows.next();) {
      found.push_back(
          {concat("table ", rows.view(0), rows.is_null(3) ? "" : concat(", row ", rows.number(3))),
           concat(counted(static_cast<std::uint64_t>(rows.number(2)), "row refers", "rows refer"),
                  " to what the table ", rows.view(1), " lacks")});
    }
    for (const RowId tree : database.numbers("SELECT id FROM trees")) stores.trees.load(tree);
  } catch (const Error& error) {
    found.push_back({database.name(), error.what()});
  }
  return found;
}

std::vector<std::string> places_of_pending_edits(Stores& stores) {
  if (stores.settings.is_packed()) return {};
  return stores.database.texts(
      "SELECT kind || ' ' || coalesce('\"' || CASE kind "
      "  WHEN 'rule' THEN (SELECT name FROM rules WHERE id = p.id) "
      "  WHEN 'entry' THEN (SELECT lemma FROM entries WHERE id = p.id) END || '\"', id) "
      "FROM pending_edits p WHERE kind IN ('entry', 'rule', 'description')");
}

std::vector<std::string> unused_rules(Stores& stores) {
  if (stores.settings.is_packed()) return {};
  return stores.database.texts(
      "WITH RECURSIVE used(id) AS (SELECT rule_id FROM entries WHERE rule_id NOT NULL "
      "  UNION SELECT part_id FROM rule_parts JOIN used ON rule_id = used.id) "
      "SELECT name FROM rules WHERE id NOT IN used");
}

}  // namespace lexkb
