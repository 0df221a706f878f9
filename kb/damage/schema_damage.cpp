// A file's schema beside that of a new one. What its users have added to it is their own affair.
#include <algorithm>

#include "kb/damage/report.hpp"
#include "kb/file/format.hpp"
#include "kb/records/shape.hpp"
#include "schema/scripts.hpp"

namespace lexkb {
namespace {

bool has_object(Database& database, std::string_view type, std::string_view name) {
  return database.number("SELECT 1 FROM sqlite_schema WHERE type = ? AND name = ?", {type, name})
      .has_value();
}

/// A packed file has only the sections that have records.
void add_sections_of_packed(Database& file, Database& model) {
  if (has_object(file, "table", "transformed_sounds"))
    model.run_script(std::string(schema::kTransformed));
  for (const SectionShape& section : section_shapes()) {
    const auto is_there = [&](const Shape& shape) {
      return has_object(file, "table", shape.table);
    };
    if (std::ranges::none_of(section.tables, is_there)) continue;
    if (!has_object(model, "table", "section_files"))
      model.run_script(std::string(schema::kRecords));
    model.run_script(section.schema());
  }
}

struct ColumnDefinition {
  std::string name;
  std::string rules;  ///< Its place, type and keys.
};

std::vector<ColumnDefinition> definitions_in(Database& database, std::string_view table) {
  std::vector<ColumnDefinition> columns;
  for (Rows rows = database.query(
           "SELECT c.name, format('%d %s %d %d %s', c.cid, c.type, c.\"notnull\", c.pk, "
           "  (SELECT group_concat(\"table\") FROM pragma_foreign_key_list(?1) "
           "   WHERE \"from\" = c.name)) "
           "FROM pragma_table_info(?1) c",
           {table});
       rows.next();) {
    columns.push_back({rows.text(0), rows.text(1)});
  }
  return columns;
}

/// The first difference, if any: the later ones mostly follow from it.
std::optional<std::string> difference(std::span<const ColumnDefinition> actual,
                                      std::span<const ColumnDefinition> expected) {
  for (const ColumnDefinition& column : expected) {
    const auto found = std::ranges::find(actual, column.name, &ColumnDefinition::name);
    if (found == actual.end()) return concat("the column ", column.name, " is missing");
    if (found->rules != column.rules)
      return concat("the column ", column.name, " has another place, type or key");
  }
  if (actual.size() == expected.size()) return std::nullopt;
  return concat("the column ", quote(actual.back().name), " is not one of lexkb's");
}

bool compare_tables(DamageReport& report, Database& model) {
  bool same = true;
  for (const std::string& table :
       model.texts("SELECT name FROM sqlite_schema WHERE type = 'table'")) {
    const std::optional<std::string> cause =
        has_object(report.database, "table", table)
            ? difference(definitions_in(report.database, table), definitions_in(model, table))
            : "the table is missing";
    if (cause) report.add("table " + table, *cause);
    same &= !cause;
  }
  return same;
}

void compare_other_objects(DamageReport& report, Database& model, Layout layout) {
  for (Rows rows = model.query("SELECT type, name, tbl_name FROM sqlite_schema "
                               "WHERE type <> 'table' AND sql NOT NULL");
       rows.next();) {
    if (has_object(report.database, rows.view(0), rows.view(1))) continue;
    const bool comes_back = layout == Layout::kWorking && rows.view(1).starts_with("lexkb_");
    report.add(rows.text(2), concat("the ", rows.view(0), ' ', rows.view(1), " is missing",
                                    comes_back ? "; `lexkb update` puts it back" : ""));
  }
}

}  // namespace

bool compare_schema(DamageReport& report) {
  const Layout layout = has_object(report.database, "table", "packed_entries") ||
                                has_object(report.database, "table", "endings")
                            ? Layout::kPacked
                            : Layout::kWorking;
  Database model;
  create_schema(model, layout);
  watch(model, layout);
  if (layout == Layout::kPacked) add_sections_of_packed(report.database, model);
  if (!compare_tables(report, model)) return false;
  compare_other_objects(report, model, layout);
  if (report.stores.settings.is_packed() == (layout == Layout::kPacked)) return true;
  report.add("table settings", "the setting \"packed\" does not go with the file's tables");
  return false;
}

}  // namespace lexkb
