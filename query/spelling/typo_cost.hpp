// How unlikely a slip is. A wrong letter costs 100, and the slips that people make more often less.
#pragma once

#include <cstdint>
#include <string_view>

namespace lexkb {

/// The cheapest edits that make one key of the other.
int cost_of_edits(std::u32string_view typed, std::u32string_view meant);

/// For two words in lower case. Leaving a diacritic out is cheap, and typing a wrong one is not.
int cost_of_diacritics(std::u32string_view typed, std::u32string_view meant);

/// What being frequent takes off a word's cost.
int bonus_for_count(std::uint64_t count);

}  // namespace lexkb
