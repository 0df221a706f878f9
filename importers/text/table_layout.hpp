// Tells the three formats that are tables apart, and finds how a file of one of them was saved.
#pragma once

#include <cstdint>

#include "importers/text/row_reader.hpp"
#include "lexkb/import.hpp"

namespace lexkb {

enum class TableKind : std::uint8_t { kUnknown, kTsv, kCsv, kUnimorph };

struct TableLayout {
  TableKind kind = TableKind::kUnknown;
  char delimiter = '\t';
  std::size_t first_line = 1;  ///< Of the header, or without one of the first row.
  std::vector<std::string> header = {};
  std::size_t form = 0;
  std::size_t lemma = 1;
  std::size_t features = 2;  ///< The tree or the tags.
};

/// With a `kind` the file is taken to be of it, though a spreadsheet still needs its header.
TableLayout survey_table(std::string_view head, const ImportOptions& options = {},
                         TableKind kind = TableKind::kUnknown);

/// The name among the import formats; empty for kUnknown.
std::string_view format_name(TableKind kind);

/// Why a file was not recognised and what settles it. Empty if it does not look like a table.
std::string table_advice(std::string_view head, const ImportOptions& options);

/// Whether a header so named would be taken for something else than an attribute.
bool is_reserved_header(std::string_view name);

/// Excel's line `sep=;`, if this is one.
std::optional<char> declared_delimiter(std::string_view line);

}  // namespace lexkb
