// Targets that damage the sample. Their input is a list of changes, and so outlives a new layout.
#pragma once

#include <string_view>

namespace lexkb::fuzz {

/// Four bytes for each change: where, and the new byte. What is left over cuts the file short.
void damage_file(std::string_view input);
void damage_index(std::string_view input);

/// A line for each change: three bytes that choose a table, a column and a row, and then the value.
/// No value deletes the row, and "-" is NULL.
void damage_rows(std::string_view input);

}  // namespace lexkb::fuzz
