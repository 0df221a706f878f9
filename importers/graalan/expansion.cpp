#include "importers/graalan/expansion.hpp"

#include <algorithm>

#include "importers/graalan/expander.hpp"
#include "kb/text/scanner.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {

std::string_view first_label(std::string_view text) {
  return {text.begin(), std::ranges::find_if_not(text, [](char c) { return is_label_byte(c); })};
}

std::size_t comment_size(std::string_view text) {
  if (text.starts_with("//")) return std::min(text.find('\n'), text.size());
  if (!text.starts_with("/*")) return 0;
  const std::size_t end = text.find("*/", 2);
  return end == std::string_view::npos ? end : end + 2;
}

Expansion::Expansion(TextReader& file, const std::string& encoding) {
  Expander(*this, encoding).run(file);
}

Expansion::Spot Expansion::spot_of(std::size_t offset) const {
  // At the end, what is missing belongs after the last word and not on some empty line below it.
  if (offset >= text_.size()) offset = text_.find_last_not_of(" \t\n") + 1;
  const auto after = std::ranges::upper_bound(pieces_, offset, {}, &Piece::start);
  if (after == pieces_.begin()) return {&files_.front()};
  Spot spot = std::prev(after)->spot;
  spot.offset = std::min(spot.offset + offset - std::prev(after)->start, spot.file->text.size());
  return spot;
}

std::size_t Expansion::line_of(const Spot& spot) {
  const std::vector<std::size_t>& starts = spot.file->line_starts;
  return static_cast<std::size_t>(std::ranges::upper_bound(starts, spot.offset) - starts.begin());
}

std::string Expansion::place(std::size_t offset) const {
  Spot spot = spot_of(offset);
  // A record that a macro makes is best found by the call.
  while (spot.call && !calls_[*spot.call].macro.empty()) spot = calls_[*spot.call].spot;
  return concat(spot.file->name, ':', line_of(spot));
}

std::string Expansion::placed(std::size_t offset, std::string_view cause) const {
  return describe(spot_of(offset), cause);
}

std::string Expansion::describe(Spot spot, std::string_view cause) const {
  const auto show = [](const Spot& at, std::string_view what) {
    const std::string_view text = at.file->text;
    const std::size_t line = line_of(at);
    const std::size_t start = at.file->line_starts[line - 1];
    return concat(at.file->name, ':', line, ':',
                  count_letters(text.substr(start, at.offset - start)) + 1, ": ", what, '\n',
                  point_at(text, at.offset));
  };
  constexpr std::size_t kMostCalls = 10;
  std::string message = show(spot, cause);
  for (std::size_t shown = 0; spot.call && shown < kMostCalls; ++shown) {
    const Call& call = calls_[*spot.call];
    spot = call.spot;
    message += '\n' + show(spot, call.macro.empty()
                                     ? "included here"
                                     : concat("in the macro ", call.macro, ", called here"));
  }
  return message;
}

}  // namespace lexkb
