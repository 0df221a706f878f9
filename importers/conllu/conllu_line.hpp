#pragma once

#include <array>
#include <string_view>

namespace lexkb {

/// A line of CoNLL-U that is neither empty nor a comment. It points into the line's text.
struct ConlluLine {
  enum Column { kId, kForm, kLemma, kUpos, kXpos, kFeats, kHead, kDeprel, kDeps, kMisc, kColumns };

  /// Throws Error unless there are ten columns, and the first is an ID.
  explicit ConlluLine(std::string_view text);

  /// Not a token of several words (1-2), and not an empty node (1.1).
  [[nodiscard]] bool is_word() const {
    return cells[kId].find_first_of("-.") == std::string_view::npos;
  }

  std::array<std::string_view, kColumns> cells;
};

}  // namespace lexkb
