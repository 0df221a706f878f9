#include "kb/records/shape.hpp"

#include <algorithm>
#include <stdexcept>

#include "kb/text/strings.hpp"
#include "schema/section_scripts.hpp"

namespace lexkb {
namespace {

bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// Empty if there is no `opening`.
std::string_view between(std::string_view text, std::string_view opening, char closing) {
  const std::size_t at = text.find(opening);
  if (at == std::string_view::npos) return {};
  text.remove_prefix(at + opening.size());
  return text.substr(0, text.find(closing));
}

Column column_of(std::string_view name, std::string_view definition) {
  Column column{name, name, Column::Type::kText, has(definition, "NOT NULL"),
                has(definition, "UNIQUE")};
  if (has(definition, "REFERENCES trees")) {
    column.type = Column::Type::kTree;
    column.name.remove_suffix(std::string_view("_id").size());
  } else if (name.starts_with("is_")) {
    column.type = Column::Type::kFlag;
    column.name.remove_prefix(std::string_view("is_").size());
    column.is_required = false;
  } else if (has(definition, " INTEGER")) {
    column.type = Column::Type::kNumber;
  } else if (has(definition, " IN (")) {
    for (const std::string_view choice : split(between(definition, " IN (", ')'), ','))
      column.choices.push_back(between(choice, "'", '\''));
  }
  return column;
}

void read_column(std::string_view line, SectionShape& section) {
  const std::string_view definition = trim(line.substr(0, line.find("--")));
  const std::string_view name = definition.substr(0, definition.find(' '));
  Shape& shape = section.tables.back();
  if (name == "file_id") {
    section.records.push_back(&shape);
  } else if (has(definition, "ON DELETE CASCADE")) {
    shape.owner_column = name;
    std::ranges::find(section.tables, between(definition, "REFERENCES ", ' '), &Shape::table)
        ->parts.push_back(&shape);
  } else if (!name.empty() && name != "id" && name != "place") {
    shape.columns.push_back(column_of(name, definition));
  }
}

std::vector<SectionShape> read_scripts() {
  std::vector<SectionShape> sections;
  sections.reserve(section_scripts::kAll.size());
  for (const std::string_view script : section_scripts::kAll) {
    SectionShape& section = sections.emplace_back(SectionShape{between(script, "<", '>'), script});
    bool in_table = false;
    for (const std::string_view line : split(script, '\n')) {
      in_table &= !line.starts_with(')');
      if (in_table) read_column(line, section);
      if (line.starts_with("CREATE TABLE ") && has(line, "-- <")) {
        section.tables.push_back({between(line, "TABLE ", ' '), between(line, "-- <", '>')});
        in_table = true;
      }
    }
  }
  return sections;
}

[[noreturn]] void fail_unknown(std::string_view what, std::string_view name) {
  throw std::logic_error(concat("the schema has no ", what, ' ', name));
}

}  // namespace

std::size_t Shape::column_named(std::string_view name) const {
  const auto found = std::ranges::find(columns, name, &Column::name);
  if (found == columns.end()) fail_unknown("column", name);
  return static_cast<std::size_t>(found - columns.begin());
}

std::size_t Shape::part_named(std::string_view name) const {
  const auto found = std::ranges::find(parts, name, &Shape::element);
  if (found == parts.end()) fail_unknown("part", name);
  return static_cast<std::size_t>(found - parts.begin());
}

std::string SectionShape::schema() const {
  std::string sql(script);
  for (const Shape& shape : tables) {
    const bool is_part = !shape.owner_column.empty();
    if (!is_part && shape.columns.front().is_unique) continue;
    const std::string_view column = is_part ? shape.owner_column : shape.columns.front().sql_name;
    sql += concat("CREATE INDEX ", shape.table, "_by_", column, " ON ", shape.table, " (", column,
                  ");\n");
  }
  return sql;
}

std::span<const SectionShape> section_shapes() {
  static const std::vector<SectionShape> kSections = read_scripts();
  return kSections;
}

const SectionShape& section_named(std::string_view name) {
  const auto found = std::ranges::find(section_shapes(), name, &SectionShape::name);
  if (found == section_shapes().end()) fail_unknown("section", name);
  return *found;
}

const Shape& shape_of(std::string_view table) {
  for (const SectionShape& section : section_shapes()) {
    const auto found = std::ranges::find(section.tables, table, &Shape::table);
    if (found != section.tables.end()) return *found;
  }
  fail_unknown("table", table);
}

}  // namespace lexkb
