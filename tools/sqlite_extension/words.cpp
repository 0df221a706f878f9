#include "tools/sqlite_extension/words.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <new>

#include <utf8proc.h>

namespace lexkb::sql {
namespace {

using Code = utf8proc_int32_t;

struct Character {
  Code code;
  std::size_t size;
};

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

/// The end of the text, and each invalid byte, read as a space.
Character first_of(std::string_view text) {
  if (text.empty()) return {' ', 0};
  Code code = 0;
  const utf8proc_ssize_t size = utf8proc_iterate(bytes_of(text), std::ssize(text), &code);
  return size > 0 ? Character{code, static_cast<std::size_t>(size)} : Character{' ', 1};
}

std::string encoded(Code code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  return {bytes.begin(), bytes.begin() + utf8proc_encode_char(code, bytes.data())};
}

bool begins_word(Code code) {
  const utf8proc_category_t category = utf8proc_category(code);
  return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO) ||
         (category >= UTF8PROC_CATEGORY_ND && category <= UTF8PROC_CATEGORY_NO);
}

bool continues_word(Code code) {
  // The soft hyphen, the zero-width non-joiner and joiner, and the word joiner.
  if (code == 0xAD || code == 0x200C || code == 0x200D || code == 0x2060) return true;
  const utf8proc_category_t category = utf8proc_category(code);
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
}

Code plain_punctuation(Code code, void* /*data*/ = nullptr) {
  if (code == 0x2010 || code == 0x2011) return '-';
  return code == 0x2019 ? '\'' : code;
}

bool joins_words(Code code) {
  const Code plain = plain_punctuation(code);
  return plain == '-' || plain == '\'';
}

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

std::string mapped(std::string_view text, int options, utf8proc_custom_func replace) {
  utf8proc_uint8_t* result = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map_custom(bytes_of(text), std::ssize(text), &result,
                          static_cast<utf8proc_option_t>(options), replace, nullptr);
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(result, std::free);
  if (size == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
  if (size <= 0) return std::string(text);
  return {reinterpret_cast<const char*>(result), static_cast<std::size_t>(size)};
}

template <class Test>
void skip_while(std::string_view& text, Test test) {
  for (Character next = first_of(text); next.size > 0 && test(next.code); next = first_of(text))
    text.remove_prefix(next.size);
}

}  // namespace

std::vector<std::string_view> pop_compound(std::string_view& text) {
  std::vector<std::string_view> words;
  skip_while(text, [](Code code) { return !begins_word(code); });
  while (begins_word(first_of(text).code)) {
    const std::string_view from = text;
    skip_while(text, continues_word);
    words.push_back(from.substr(0, from.size() - text.size()));
    if (const Character next = first_of(text); joins_words(next.code))
      text.remove_prefix(next.size);
  }
  return words;
}

std::string folded(std::string_view word) {
  if (!is_ascii(word)) {
    return mapped(word, UTF8PROC_STABLE | UTF8PROC_COMPOSE | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE,
                  plain_punctuation);
  }
  std::string lower(word);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string capitalized(std::string_view word) {
  const Character first = first_of(word);
  return encoded(utf8proc_totitle(first.code)).append(word.substr(first.size));
}

}  // namespace lexkb::sql
