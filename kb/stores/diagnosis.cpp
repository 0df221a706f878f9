#include "kb/stores/diagnosis.hpp"

namespace lexkb {

bool has_pending_edits(Stores& stores) {
  return !stores.settings.is_packed() && stores.database.number("SELECT 1 FROM pending_edits");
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
