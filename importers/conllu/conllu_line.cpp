#include "importers/conllu/conllu_line.hpp"

#include <algorithm>

#include "kb/text/strings.hpp"

namespace lexkb {

ConlluLine::ConlluLine(std::string_view text) {
  text = trim(text);
  const auto columns = static_cast<std::size_t>(std::ranges::count(text, '\t') + 1);
  if (columns != kColumns) fail("expected ten columns with tabs between them, found ", columns);
  for (std::string_view& cell : cells) {
    const std::size_t end = std::min(text.find('\t'), text.size());
    cell = trim(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  const std::string_view id = cells[kId];
  if (id.empty() || !is_digit(id.front()) ||
      id.find_first_not_of("0123456789-.") != std::string_view::npos) {
    fail("expected the number of a word, found ", quote(id));
  }
}

}  // namespace lexkb
