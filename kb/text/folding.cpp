#include "kb/text/folding.hpp"

#include <array>

#include <utf8proc.h>

#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

/// Calls `visit` for each letter that utf8proc makes of this one.
template <class Visit>
void for_each_part(char32_t letter, utf8proc_option_t option, Visit visit) {
  std::array<utf8proc_int32_t, 8> parts{};
  const auto room = static_cast<utf8proc_ssize_t>(parts.size());
  const utf8proc_ssize_t size = utf8proc_decompose_char(static_cast<utf8proc_int32_t>(letter),
                                                        parts.data(), room, option, nullptr);
  if (size < 0 || size > room) return visit(letter);
  for (std::size_t i = 0; i < static_cast<std::size_t>(size); ++i)
    visit(static_cast<char32_t>(parts[i]));
}

/// The vowel signs and viramas of Indic scripts and Thai are marks too, but nobody leaves them out.
bool is_diacritic(char32_t letter) {
  switch (utf8proc_get_property(static_cast<utf8proc_int32_t>(letter))->combining_class) {
    case 0:   // letters, and most vowel signs
    case 9:   // viramas
    case 84:  // Telugu length marks
    case 91:
    case 103:  // Thai and Lao u
    case 118:
      return false;
    default:
      return true;
  }
}

/// What is typed for the small letters that Unicode does not take apart. Empty for all others.
std::u32string_view plain_spelling(char32_t letter) {
  constexpr std::u32string_view kMarked = U"łøđðħŧıȷŀƀɨʉ’ʼ‐‑";
  constexpr std::u32string_view kPlain = U"loddhtijlbiu''--";
  static_assert(kMarked.size() == kPlain.size());
  if (letter == U'æ') return U"ae";
  if (letter == U'œ') return U"oe";
  const std::size_t at = kMarked.find(letter);
  return at == std::u32string_view::npos ? U"" : kPlain.substr(at, 1);
}

}  // namespace

void append_folded(std::u32string& key, char32_t letter) {
  if (letter < 0x80) return key.push_back(letter >= 'A' && letter <= 'Z' ? letter + 32 : letter);
  // Marks go first, because case folding would make a letter of the Greek iota subscript.
  for_each_part(letter, UTF8PROC_DECOMPOSE, [&](char32_t part) {
    if (is_diacritic(part)) return;
    for_each_part(part, UTF8PROC_CASEFOLD, [&](char32_t small) {
      const std::u32string_view plain = plain_spelling(small);
      plain.empty() ? key += small : key += plain;
    });
  });
}

std::u32string fold(std::string_view text) {
  std::u32string key;
  key.reserve(text.size());
  while (!text.empty()) append_folded(key, pop_letter(text));
  return key;
}

}  // namespace lexkb
