// UTF-8 text as letters. A "letter" here is a code point of NFC text, which is what rules count.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace lexkb {

inline constexpr char32_t kReplacementCharacter = 0xfffd;

constexpr bool is_continuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80U;
}

/// The offset of the first byte that is not part of well-formed UTF-8, or npos.
std::size_t find_invalid_utf8(std::string_view text);

/// A quick test that most text passes: nothing below U+0300 composes or decomposes under NFC.
constexpr bool is_surely_nfc(std::string_view text) {
  bool sure = true;
  for (const char byte : text) sure &= static_cast<unsigned char>(byte) < 0xccU;
  return sure;
}

/// Text that is not UTF-8 comes back unchanged.
std::string to_nfc(std::string_view text);
std::string to_lower(std::string_view text);

/// Takes the first letter off a text that is not empty. A stray byte gives kReplacementCharacter.
char32_t pop_letter(std::string_view& text);

std::u32string to_letters(std::string_view text);
std::string to_utf8(std::u32string_view letters);
void append_letter(std::string& text, char32_t letter);

std::size_t count_letters(std::string_view text);

/// At most `count` letters from the beginning.
std::string_view first_letters(std::string_view text, std::size_t count);

/// The longest beginning that the two share, in bytes, without cutting a letter.
std::size_t common_prefix_size(std::string_view left, std::string_view right);

char32_t lower_letter(char32_t letter);
bool is_alphabetic(char32_t letter);

}  // namespace lexkb
