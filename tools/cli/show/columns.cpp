#include "tools/cli/show/columns.hpp"

namespace lexkb::cli {
namespace {

constexpr std::size_t kBatchRows = 1'000;

/// A wider cell pushes the rest of its own row aside, and not that of every row.
constexpr std::size_t kWidestColumn = 40;

}  // namespace

void Columns::add(std::initializer_list<std::string_view> cells) {
  if (rows_.size() == kBatchRows) flush();
  widths_.resize(std::max(widths_.size(), cells.size()));
  std::vector<std::string>& row = rows_.emplace_back();
  for (const std::string_view cell : cells) {
    std::size_t& column_width = widths_[row.size()];
    const std::size_t width = width_of(row.emplace_back(visible(cell)));
    if (width <= kWidestColumn) column_width = std::max(column_width, width);
  }
}

void Columns::flush() {
  for (const std::vector<std::string>& row : rows_) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) line += padded(row[i], widths_[i]) + "  ";
    line.erase(line.find_last_not_of(' ') + 1);
    out_ << line << '\n';
  }
  rows_.clear();
}

}  // namespace lexkb::cli
