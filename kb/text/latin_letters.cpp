#include "kb/text/latin_letters.hpp"

#include "kb/text/unicode.hpp"

namespace lexkb {

LatinLetters::LatinLetters(std::span<const std::u32string> equivalents) {
  std::u32string with_equivalents;
  for (const std::u32string& group : equivalents) with_equivalents += group;
  for (char32_t letter = 0; letter < kEnd; ++letter) {
    const char32_t lower = lower_letter(letter);
    const bool keeps_its_size = lower < kEnd && (lower < 0x80) == (letter < 0x80);
    const bool alone =
        with_equivalents.find_first_of(std::u32string{letter, lower}) == std::u32string::npos;
    lower_.at(letter) = keeps_its_size && alone ? static_cast<std::uint16_t>(lower) : kUnsettled;
  }
}

}  // namespace lexkb
