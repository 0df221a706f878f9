// How words, attribute names and values are written in a spreadsheet's cells, in both directions.
#pragma once

#include <compare>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/avt.hpp"

namespace lexkb {

struct AttributeColumn {
  std::string name;  ///< Empty for a column without a header.
  bool indexed = true;

  friend bool operator==(const AttributeColumn&, const AttributeColumn&) = default;
};

/// A header is read in lower case, unless it stands in the notation's brackets: [Name] or (name).
AttributeColumn column_of_header(std::string_view header);
std::string header_of_column(const AttributeColumn& column);

/// Commas or bars part alternatives, unless a backslash stands before them.
std::vector<Value> values_of_cell(std::string_view cell);
std::string cell_of_values(std::span<const Value> values);

/// Quoted where RFC 4180 needs it, and behind an apostrophe where it would be a formula.
std::string csv_field(std::string_view text);

/// Without the apostrophe that `csv_field` adds.
std::string_view unguarded(std::string_view cell);

}  // namespace lexkb
