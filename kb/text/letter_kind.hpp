// What a code point does in running text.
#pragma once

#include <cstdint>
#include <string_view>

namespace lexkb {

enum class LetterKind : std::uint8_t {
  kLower,
  kUpper,
  kCaseless,  ///< Combining marks, joiners and the soft hyphen too: they stay within a word.
  kDigit,
  kSpace,    ///< Control characters too.
  kClosing,  ///< A bracket, or a quote that can only close.
  kPunctuation,
  kSymbol,
};

LetterKind kind_of(char32_t letter);

/// Of a text that is not empty.
LetterKind first_kind(std::string_view text);

constexpr bool is_letter(LetterKind kind) { return kind <= LetterKind::kCaseless; }
constexpr bool is_letter_or_digit(LetterKind kind) { return kind <= LetterKind::kDigit; }

inline bool is_capitalised(std::string_view word) {
  return !word.empty() && first_kind(word) == LetterKind::kUpper;
}

}  // namespace lexkb
