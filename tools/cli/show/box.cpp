#include "tools/cli/show/box.hpp"

namespace lexkb::cli {
namespace {

using Widths = std::vector<std::size_t>;

Widths widths_of(const Box& box) {
  Widths widths;
  for (const std::vector<Box::Row>& band : box.bands) {
    for (const Box::Row& row : band) {
      widths.resize(row.size());
      for (std::size_t i = 0; i < row.size(); ++i) {
        widths[i] = std::max(widths[i], width_of(visible(row[i])));
      }
    }
  }
  return widths;
}

void draw_line(Output& out, const Widths& widths, std::string_view left, std::string_view crossing,
               std::string_view right) {
  for (std::size_t i = 0; i < widths.size(); ++i) {
    out << (i == 0 ? left : crossing);
    for (std::size_t cell = 0; cell < widths[i] + 2; ++cell) out << "─";
  }
  out << right << '\n';
}

}  // namespace

Output& operator<<(Output& out, const Box& box) {
  const Widths widths = widths_of(box);
  draw_line(out, widths, "┌", "┬", "┐");
  for (const std::vector<Box::Row>& band : box.bands) {
    if (&band != &box.bands.front()) draw_line(out, widths, "├", "┼", "┤");
    for (const Box::Row& row : band) {
      for (std::size_t i = 0; i < row.size(); ++i) {
        out << "│ " << padded(visible(row[i]), widths[i]) << ' ';
      }
      out << "│\n";
    }
  }
  draw_line(out, widths, "└", "┴", "┘");
  return out;
}

}  // namespace lexkb::cli
