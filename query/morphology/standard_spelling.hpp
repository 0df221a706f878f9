#pragma once

#include <string>

#include "kb/index/snapshot.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {

/// The word with each equivalent letter replaced by the standard one.
inline std::string standard_spelling(const Snapshot& snapshot, std::string_view word) {
  std::string standard;
  while (!word.empty()) {
    char32_t letter = pop_letter(word);
    if (snapshot.latin_letters().may_have_equivalent(letter)) {
      for (const std::u32string& group : snapshot.equivalent_letters()) {
        if (group.find(letter) != std::u32string::npos) letter = group.front();
      }
    }
    append_letter(standard, letter);
  }
  return standard;
}

}  // namespace lexkb
