#include "kb/stores/upkeep.hpp"

namespace lexkb {
namespace {

/// A query for the ids in `table` that other tables use, found from the schema's foreign keys so
/// that no section is forgotten. The tables in `parts` belong to its rows, and do not count.
std::string used_ids(Database& database, std::string_view table, std::string_view parts) {
  return join(
      database.texts(
          "SELECT format('SELECT \"%w\" FROM \"%w\" WHERE \"%w\" NOT NULL', k.\"from\", s.name, "
          "k.\"from\") "
          "FROM sqlite_schema s, pragma_foreign_key_list(s.name) k "
          "WHERE s.type = 'table' AND k.\"table\" = ? AND instr(?, ' ' || s.name || ' ') = 0",
          {table, parts}),
      " UNION ");
}

}  // namespace

std::vector<RowId> pending_edits(Database& database, EditKind kind) {
  return database.numbers("SELECT id FROM pending_edits WHERE kind = ?", {kEditNames[kind]});
}

bool has_edits_that_change_forms(Database& database) {
  return database
      .number("SELECT 1 FROM pending_edits WHERE kind IN ('entry', 'rule', 'description')")
      .has_value();
}

void clear_pending_edits(Database& database) {
  if (database.number("SELECT 1 FROM pending_edits")) database.run("DELETE FROM pending_edits");
}

std::vector<RowId> trees_with_text(Database& database) {
  return database.numbers(
      concat("SELECT id FROM trees WHERE text NOT NULL OR id IN (",
             used_ids(database, "trees",
                      " tree_attributes attribute_values named_trees transformed_sounds "),
             ") ORDER BY id"));
}

void collect_garbage(Database& database) {
  database.run_script(concat(
      "DELETE FROM descriptions WHERE id NOT IN (",
      used_ids(database, "descriptions", " description_pairs "),
      ");"
      "DELETE FROM description_pairs WHERE description_id NOT IN (SELECT id FROM descriptions);"
      "DELETE FROM taggings WHERE id NOT IN (",
      used_ids(database, "taggings", ""), ")"));
  collect_unused_trees(database);
}

void collect_unused_trees(Database& database) {
  database.run_script(concat(
      "WITH RECURSIVE used(id) AS (",
      used_ids(database, "trees", " tree_attributes attribute_values "),
      "  UNION SELECT v.subtree_id FROM used JOIN tree_attributes t ON t.tree_id = used.id"
      "  JOIN attribute_values v USING (attribute_id) WHERE v.subtree_id NOT NULL)"
      "DELETE FROM trees WHERE id NOT IN used;"
      "DELETE FROM tree_attributes WHERE tree_id NOT IN (SELECT id FROM trees);"
      "DELETE FROM attributes WHERE id NOT IN (SELECT attribute_id FROM tree_attributes);"
      "DELETE FROM attribute_values WHERE attribute_id NOT IN (SELECT id FROM attributes);"));
}

}  // namespace lexkb
