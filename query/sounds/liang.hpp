// Liang's hyphenation patterns: the highest digit at a gap decides, and an odd one breaks.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include "lexkb/sounds.hpp"

namespace lexkb {

struct LiangPattern {
  /// Reads `.ab3s`, or `s1sz/sz=,1,1` for a break that changes the spelling. Throws Error.
  explicit LiangPattern(std::string_view text);

  [[nodiscard]] bool says_nothing() const;

  struct Change {
    std::u32string text;       ///< With = for the break.
    std::ptrdiff_t start = 0;  ///< Among the pattern's letters, from 0.
    std::size_t cut = 0;
  };

  std::u32string letters;
  std::vector<std::uint8_t> digits;  ///< Before each letter, and after the last.
  std::optional<Change> change;
};

class LiangPatterns {
 public:
  /// Takes the place of one with the same letters.
  void add(LiangPattern pattern);
  [[nodiscard]] bool empty() const { return patterns_.empty(); }

  /// Keeps `left` and `right` letters together at the edges.
  [[nodiscard]] Syllables divide(std::u32string_view word, std::size_t left,
                                 std::size_t right) const;

 private:
  struct Gap {
    std::uint8_t digit = 0;
    const LiangPattern* pattern = nullptr;
    std::size_t pattern_at = 0;
  };

  struct Hash : std::hash<std::u32string_view> {
    using is_transparent = void;  // NOLINT(readability-identifier-naming): the standard's name
  };

  [[nodiscard]] std::vector<Gap> gaps_of(std::u32string_view dotted) const;

  std::unordered_map<std::u32string, LiangPattern, Hash, std::equal_to<>> patterns_;
  std::size_t longest_ = 0;
};

}  // namespace lexkb
