#include "importers/csv/cells.hpp"

#include <algorithm>
#include <utility>

#include "importers/text/table_layout.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

bool is_one_of(std::string_view marks, char c) { return marks.find(c) != std::string_view::npos; }

/// Apostrophes of the text's own count too, so that taking one away is always right.
bool needs_guard(std::string_view text) {
  const std::size_t first = text.find_first_not_of('\'');
  return first != std::string_view::npos && is_one_of("=+-@\t\r", text[first]);
}

}  // namespace

AttributeColumn column_of_header(std::string_view header) {
  const bool square = header.starts_with('[') && header.ends_with(']');
  const bool round = header.starts_with('(') && header.ends_with(')');
  if (square || round) return {std::string(header.substr(1, header.size() - 2)), square};
  return {to_lower(squeeze(unguarded(header)))};
}

std::string header_of_column(const AttributeColumn& column) {
  if (!column.indexed) return concat('(', column.name, ')');
  const bool reads_back =
      column_of_header(column.name) == column && !is_reserved_header(column.name);
  return reads_back ? column.name : concat('[', column.name, ']');
}

std::vector<Value> values_of_cell(std::string_view cell) {
  std::vector<Value> values;
  std::string text;
  for (std::size_t i = 0; i <= cell.size(); ++i) {
    if (i < cell.size() && !is_one_of(",|", cell[i])) {
      if (cell[i] == '\\' && i + 1 < cell.size() && is_one_of(",|\\[({", cell[i + 1])) ++i;
      text += cell[i];
      continue;
    }
    std::string name = squeeze(std::exchange(text, {}));
    if (!name.empty() && std::ranges::count(values, name, &Value::name) == 0)
      values.push_back({std::move(name)});
  }
  return values;
}

std::string cell_of_values(std::span<const Value> values) {
  std::string cell;
  for (const Value& value : values) {
    if (!cell.empty()) cell += ", ";
    for (const char c : value.name) {
      // A bracket at the start would make the cell look like a tree.
      if (is_one_of(cell.empty() ? ",|\\[({" : ",|\\", c)) cell += '\\';
      cell += c;
    }
  }
  return cell;
}

std::string csv_field(std::string_view text) {
  const std::string_view guard = needs_guard(text) ? "'" : "";
  if (text.find_first_of("\",;\t\r\n") == std::string_view::npos) return concat(guard, text);
  return concat('"', guard, join(split(text, '"'), "\"\""), '"');
}

std::string_view unguarded(std::string_view cell) {
  return cell.starts_with('\'') && needs_guard(cell) ? cell.substr(1) : cell;
}

}  // namespace lexkb
