#include "importers/text/table.hpp"

#include "kb/limits.hpp"

namespace lexkb {

Table::Table(ImportJob& job, TextReader& file, TableKind kind)
    : job_(job), file_(file), layout_(survey_table(file.head(), job.options(), kind)) {
  if (layout_.kind != TableKind::kUnknown) return;
  const std::string advice = table_advice(file.head(), job.options());
  file.fail_at(1, advice.empty() ? "no tab, comma or semicolon parts the cells; name what does "
                                   "with --delimiter"
                                 : advice);
}

void Table::read_rows(const std::function<void(const TableRow&)>& read) {
  RowReader rows([this] { return file_.next_line(); }, layout_.delimiter,
                 layout_.kind != TableKind::kCsv);
  while (const TableRow* row = rows.next()) {
    if (row->line < layout_.first_line) {
      if (!declared_delimiter(row->cells.front() + layout_.delimiter))
        skip_row(*row, "above the table");
    } else if (row->line == layout_.first_line && !layout_.header.empty()) {
      continue;
    } else if (row->cells == layout_.header) {
      skip_row(*row, "repeating the header");
    } else {
      job_.read_row(file_, row->line, [&] {
        if (row->has_open_quote) {
          fail("a cell begins with a quote but does not end with one within ", limits::kRowLines,
               " lines; write a quote that is text twice, inside a quoted cell");
        }
        read(*row);
      });
    }
  }
  warn_of_omissions();
}

void Table::skip_row(const TableRow& row, const std::string& why) {
  ++skipped_rows_.try_emplace(why, Tally{0, row.line}).first->second.count;
  ++job_.figures().skipped;
}

void Table::skip_cell(const TableRow& row, const std::string& where) {
  ++skipped_cells_.try_emplace(where, Tally{0, row.line}).first->second.count;
}

void Table::warn_of_omissions() {
  for (const auto& [why, tally] : skipped_rows_) {
    job_.warn(file_.placed(tally.first_line,
                           concat("skipped ", counted(tally.count, "row", "rows"), ' ', why)));
  }
  for (const auto& [where, tally] : skipped_cells_) {
    job_.warn(file_.placed(tally.first_line,
                           concat("left out ", counted(tally.count, "cell", "cells"), ' ', where)));
  }
}

}  // namespace lexkb
