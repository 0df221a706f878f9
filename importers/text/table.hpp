#pragma once

#include "importers/import_job.hpp"
#include "importers/text/table_layout.hpp"

namespace lexkb {

/// The rows of a tsv, CSV or UniMorph file, without what only surrounds them.
class Table {
 public:
  /// Throws Error if a spreadsheet has no header.
  Table(ImportJob& job, TextReader& file, TableKind kind);

  [[nodiscard]] const TableLayout& layout() const { return layout_; }

  /// An Error from `read` makes that row a bad one. At the end it warns of all that was left out.
  void read_rows(const std::function<void(const TableRow&)>& read);

  /// Counts a row as skipped. `why` follows "skipped 2 rows".
  void skip_row(const TableRow& row, const std::string& why);

  /// Counts a cell as left out of a row that is read. `where` follows "left out 2 cells".
  void skip_cell(const TableRow& row, const std::string& where);

 private:
  struct Tally {
    std::size_t count = 0;
    std::size_t first_line = 0;
  };

  void warn_of_omissions();

  ImportJob& job_;
  TextReader& file_;
  TableLayout layout_;
  std::map<std::string, Tally> skipped_rows_;
  std::map<std::string, Tally> skipped_cells_;
};

}  // namespace lexkb
