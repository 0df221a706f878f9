// The other spellings that are tried for a word that has no analysis as it was typed.
#pragma once

#include <algorithm>
#include <span>
#include <string>

#include "kb/index/snapshot.hpp"
#include "kb/text/short_word.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {

/// Calls `attempt(spelling)`, which says whether it found anything, in rounds: NFC, then the
/// equivalent letters, then lower case, then its equivalents. Stops after a round that succeeds.
template <class Attempt>
class Respelling {
 public:
  Respelling(const Snapshot& snapshot, Attempt attempt)
      : equivalents_(snapshot.equivalent_letters()),
        latin_(snapshot.latin_letters()),
        attempt_(attempt) {}

  /// Out of line, to keep its large frame away from the words that do not need it.
  [[gnu::noinline]] void run(std::string_view typed) {
    ShortWord word(typed);
    if (!is_surely_nfc(typed) && word.text() != typed && attempt_(word.text())) return;
    if (try_equivalents(word) || !word.make_lower() || attempt_(word.text())) return;
    try_equivalents(word);
  }

 private:
  /// Up to this many letters with equivalents are tried in every combination.
  static constexpr std::size_t kMostPlaces = 6;

  [[nodiscard]] std::u32string_view group_of(std::int32_t letter) const {
    if (!latin_.may_have_equivalent(static_cast<char32_t>(letter))) return {};
    for (const std::u32string& group : equivalents_) {
      if (group.find(static_cast<char32_t>(letter)) != std::u32string::npos) return group;
    }
    return {};
  }

  bool try_equivalents(ShortWord& word) {
    const auto places = std::ranges::count_if(
        word.letters(), [this](std::int32_t c) { return !group_of(c).empty(); });
    if (places == 0) return false;
    return static_cast<std::size_t>(places) <= kMostPlaces ? try_combinations(word, 0, false)
                                                           : try_uniformly(word);
  }

  bool try_combinations(ShortWord& word, std::size_t from, bool changed) {
    const std::span<std::int32_t> letters = word.letters();
    while (from < letters.size() && group_of(letters[from]).empty()) ++from;
    if (from == letters.size()) return changed && attempt_(word.text());
    const std::int32_t typed = letters[from];
    bool found = false;
    for (const char32_t letter : group_of(typed)) {
      letters[from] = static_cast<std::int32_t>(letter);
      found |= try_combinations(word, from + 1, changed || letters[from] != typed);
    }
    letters[from] = typed;
    return found;
  }

  /// All the standard letters, and then all the other ones.
  bool try_uniformly(ShortWord& word) {
    for (const bool standard : {true, false}) {
      ShortWord other(word.text());
      for (std::int32_t& letter : other.letters()) {
        const std::u32string_view group = group_of(letter);
        if (!group.empty())
          letter = static_cast<std::int32_t>(standard ? group.front() : group.back());
      }
      if (attempt_(other.text())) return true;
    }
    return false;
  }

  std::span<const std::u32string> equivalents_;
  const LatinLetters& latin_;
  Attempt attempt_;
};

}  // namespace lexkb
