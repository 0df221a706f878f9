#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lexkb {

struct TableRow {
  std::size_t line = 0;            ///< Where it begins.
  std::size_t width = 0;           ///< Cells, with the empty ones at the end.
  std::vector<std::string> cells;  ///< Trimmed, and without the empty ones at the end.
  bool has_open_quote = false;

  /// Empty beyond the last cell.
  [[nodiscard]] std::string_view cell(std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
  }
};

/// Cuts lines into the cells of RFC 4180. Between tabs, where most writers quote nothing, a quote
/// that does not enclose a whole cell is text.
class RowReader {
 public:
  using Lines = std::function<std::optional<std::string_view>()>;

  /// With `is_plain`, even "word" between tabs keeps its quotes, unless it holds something that
  /// calls for them or the row ends in a quoted cell too.
  RowReader(Lines lines, char delimiter, bool is_plain)
      : lines_(std::move(lines)), delimiter_(delimiter), is_plain_(is_plain) {}

  /// The next row that is not empty, or null. Valid until the next call.
  const TableRow* next();

 private:
  struct Place {
    std::size_t line = 0;  ///< In `ahead_`.
    std::size_t offset = 0;
  };

  bool has_line(std::size_t index);
  void read_row();
  std::string take_cell(Place& place);
  std::optional<std::string> take_quoted(Place& place);

  Lines lines_;
  char delimiter_;
  bool is_plain_;
  std::deque<std::string> ahead_;
  std::size_t lines_taken_ = 0;
  TableRow row_;
};

}  // namespace lexkb
