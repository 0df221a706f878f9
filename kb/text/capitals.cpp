#include "kb/text/capitals.hpp"

#include <utf8proc.h>

#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

char32_t upper_letter(char32_t letter) {
  return static_cast<char32_t>(utf8proc_toupper(static_cast<utf8proc_int32_t>(letter)));
}

}  // namespace

Capitals capitals_of(std::string_view word) {
  std::size_t capitals = 0;
  std::size_t small = 0;
  bool begins_with_capital = false;
  while (!word.empty()) {
    const char32_t letter = pop_letter(word);
    if (lower_letter(letter) != letter) {
      begins_with_capital |= capitals + small == 0;
      ++capitals;
    } else if (letter != U'ß' && upper_letter(letter) != letter) {
      ++small;
    }
  }
  if (capitals == 0) return Capitals::kNone;
  if (capitals == 1 && begins_with_capital) return Capitals::kFirst;
  return small == 0 ? Capitals::kAll : Capitals::kSome;
}

std::string with_capitals(std::string_view word, Capitals capitals) {
  if (capitals != Capitals::kFirst && capitals != Capitals::kAll) return std::string(word);
  std::string text;
  while (!word.empty()) {
    const char32_t letter = pop_letter(word);
    letter == U'ß' ? void(text += "SS") : append_letter(text, upper_letter(letter));
    if (capitals == Capitals::kFirst && is_alphabetic(letter)) break;
  }
  return text.append(word);
}

std::string ascii_upper(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'a' && c <= 'z') c = static_cast<char>(c - 'a' + 'A');
  }
  return result;
}

}  // namespace lexkb
