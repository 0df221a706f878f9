#include "query/spelling/typo_cost.hpp"

#include <algorithm>
#include <bit>
#include <string>
#include <vector>

#include "kb/text/folding.hpp"

namespace lexkb {
namespace {

constexpr int kWrongLetter = 100;
constexpr int kExtraLetter = 95;
constexpr int kMissingLetter = 70;
constexpr int kSwap = 60;
constexpr int kDoubling = 50;
constexpr int kSeparator = 50;
constexpr int kAtFirstLetter = 10;
constexpr int kWrongDiacritic = 35;
constexpr int kMissingDiacritic = 6;
constexpr int kMissingAmongOthers = 20;  ///< Whoever types some diacritics mostly types them all.
constexpr int kTwiceAsFrequent = 7;

/// Of the letter at this place being in one word and not in the other.
int cost_of_gap(std::u32string_view word, std::size_t at, int usual) {
  if (word[at] == ' ' || word[at] == '-' || word[at] == '\'') return kSeparator;
  return at > 0 && word[at - 1] == word[at] ? kDoubling : usual;
}

std::u32string marked_letters(std::u32string_view word) {
  std::u32string marked;
  std::u32string key;
  for (const char32_t letter : word) {
    if (letter < 0x80) continue;
    key.clear();
    append_folded(key, letter);
    if (key.size() != 1 || key.front() != letter) marked += letter;
  }
  return marked;
}

}  // namespace

int cost_of_edits(std::u32string_view typed, std::u32string_view meant) {
  const std::size_t width = meant.size() + 1;
  std::vector<int> table((typed.size() + 1) * width);
  const auto cost = [&](std::size_t t, std::size_t m) -> int& { return table[t * width + m]; };
  for (std::size_t m = 0; m < meant.size(); ++m)
    cost(0, m + 1) = cost(0, m) + cost_of_gap(meant, m, kMissingLetter);
  for (std::size_t t = 0; t < typed.size(); ++t) {
    const int extra = cost_of_gap(typed, t, kExtraLetter);
    cost(t + 1, 0) = cost(t, 0) + extra;
    for (std::size_t m = 0; m < meant.size(); ++m) {
      int best =
          std::min({cost(t, m) + (typed[t] == meant[m] ? 0 : kWrongLetter), cost(t, m + 1) + extra,
                    cost(t + 1, m) + cost_of_gap(meant, m, kMissingLetter)});
      if (t > 0 && m > 0 && typed[t] == meant[m - 1] && typed[t - 1] == meant[m])
        best = std::min(best, cost(t - 1, m - 1) + kSwap);
      cost(t + 1, m + 1) = best;
    }
  }
  return table.back() + (typed.substr(0, 1) == meant.substr(0, 1) ? 0 : kAtFirstLetter);
}

int cost_of_diacritics(std::u32string_view typed, std::u32string_view meant) {
  std::u32string unmatched = marked_letters(typed);
  const int missing = unmatched.empty() ? kMissingDiacritic : kMissingAmongOthers;
  int cost = 0;
  for (const char32_t letter : marked_letters(meant)) {
    const std::size_t at = unmatched.find(letter);
    if (at == std::u32string::npos) {
      cost += missing;
    } else {
      unmatched.erase(at, 1);
    }
  }
  return cost + kWrongDiacritic * static_cast<int>(unmatched.size());
}

int bonus_for_count(std::uint64_t count) {
  return kTwiceAsFrequent * (64 - std::countl_zero(count));
}

}  // namespace lexkb
