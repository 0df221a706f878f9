#include "importers/text/row_reader.hpp"

#include <algorithm>

#include "kb/limits.hpp"
#include "kb/text/strings.hpp"

namespace lexkb {

const TableRow* RowReader::next() {
  while (has_line(0)) {
    read_row();
    if (!row_.cells.empty()) return &row_;
  }
  return nullptr;
}

bool RowReader::has_line(std::size_t index) {
  if (index < ahead_.size()) return true;
  const std::optional<std::string_view> line = lines_();
  if (line) ahead_.emplace_back(*line);
  return line.has_value();
}

void RowReader::read_row() {
  row_.line = lines_taken_ + 1;
  row_.cells.clear();
  row_.has_open_quote = false;
  Place place;
  for (; place.offset <= ahead_[place.line].size(); ++place.offset) {
    row_.cells.push_back(take_cell(place));
  }
  row_.width = row_.cells.size();
  while (!row_.cells.empty() && row_.cells.back().empty()) row_.cells.pop_back();
  for (std::size_t i = 0; i <= place.line; ++i, ++lines_taken_) ahead_.pop_front();
}

std::string RowReader::take_cell(Place& place) {
  const std::string_view line = ahead_[place.line];
  const std::size_t end = std::min(line.find(delimiter_, place.offset), line.size());
  const std::string_view bare = trim(line.substr(place.offset, end - place.offset));
  if (bare.starts_with('"')) {
    Place after{place.line, line.find('"', place.offset) + 1};
    const std::optional<std::string> quoted = take_quoted(after);
    const bool is_text = quoted && is_plain_ && delimiter_ == '\t' && !quoted->empty() &&
                         quoted->find_first_of("\",;\n") == std::string::npos &&
                         !trim(line).ends_with('"');
    if (quoted && !is_text) {
      place = after;
      return std::string(trim(*quoted));
    }
    row_.has_open_quote |= delimiter_ != '\t';
  }
  place.offset = end;
  return std::string(bare);
}

/// From after the opening quote to the end of the cell. Nothing if no quote closes it there.
std::optional<std::string> RowReader::take_quoted(Place& place) {
  std::string text;
  while (place.line < limits::kRowLines && has_line(place.line)) {
    const std::string_view line = ahead_[place.line];
    const std::size_t mark = line.find('"', place.offset);
    const std::string_view piece = line.substr(place.offset, mark - place.offset);
    if (delimiter_ == '\t' && piece.find('\t') != std::string_view::npos) break;
    text += piece;
    if (mark == std::string_view::npos) {
      text += '\n';
      place = {place.line + 1, 0};
    } else if (line.substr(mark).starts_with("\"\"")) {
      text += '"';
      place.offset = mark + 2;
    } else {
      place.offset = std::min(line.find(delimiter_, mark + 1), line.size());
      if (!trim(line.substr(mark + 1, place.offset - mark - 1)).empty()) break;
      return text;
    }
  }
  return std::nullopt;
}

}  // namespace lexkb
