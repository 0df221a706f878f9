// The sections that are plain records. Their scripts in schema/sections are their one description,
// for the tables and for the XML alike; schema/records.sql has the conventions.
#pragma once

#include <cstdint>
#include <list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lexkb {

struct Column {
  enum class Type : std::uint8_t { kText, kNumber, kFlag, kTree };

  std::string_view sql_name;
  std::string_view name;  ///< In XML, and in a Record.
  Type type = Type::kText;
  bool is_required = false;
  bool is_unique = false;
  std::vector<std::string_view> choices = {};  ///< Empty if any text will do.
};

/// A table of records, or of their parts.
struct Shape {
  std::string_view table;
  std::string_view element;
  std::string_view owner_column =
      {};  ///< Empty for whole records, whose key is their first column.
  std::vector<Column> columns = {};
  std::vector<const Shape*> parts = {};

  /// Each throws std::logic_error if there is none.
  [[nodiscard]] std::size_t column_named(std::string_view name) const;
  [[nodiscard]] std::size_t part_named(std::string_view name) const;
};

struct SectionShape {
  std::string_view name;  ///< Of the root element.
  std::string_view script;
  std::list<Shape> tables = {};
  std::vector<const Shape*> records = {};  ///< The tables of whole records.

  /// The script, and an index for each key and each link to an owner.
  [[nodiscard]] std::string schema() const;
};

std::span<const SectionShape> section_shapes();

/// Each throws std::logic_error if there is none.
const SectionShape& section_named(std::string_view name);
const Shape& shape_of(std::string_view table);

}  // namespace lexkb
