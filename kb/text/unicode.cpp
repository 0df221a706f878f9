#include "kb/text/unicode.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <memory>

#include "kb/text/utf8proc_calls.hpp"

namespace lexkb {
namespace {

bool starts_with_eight_ascii(std::string_view text) {
  std::uint64_t eight = 0;
  if (text.size() < sizeof eight) return false;
  std::memcpy(&eight, text.data(), sizeof eight);
  return (eight & 0x8080808080808080) == 0;
}

}  // namespace

std::size_t find_invalid_utf8(std::string_view text) {
  for (std::string_view rest = text; !rest.empty();) {
    utf8proc_int32_t letter = 0;
    const utf8proc_ssize_t size = starts_with_eight_ascii(rest)
                                      ? 8
                                      : utf8proc_iterate(bytes_of(rest), std::ssize(rest), &letter);
    if (size <= 0) return text.size() - rest.size();
    rest.remove_prefix(static_cast<std::size_t>(size));
  }
  return std::string_view::npos;
}

std::string to_nfc(std::string_view text) {
  if (is_surely_nfc(text)) return std::string(text);
  utf8proc_uint8_t* composed = nullptr;
  const utf8proc_ssize_t size = utf8proc_map(bytes_of(text), std::ssize(text), &composed, kToNfc);
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(composed, std::free);
  if (size == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
  if (size < 0) return std::string(text);
  return {reinterpret_cast<const char*>(composed), static_cast<std::size_t>(size)};
}

std::string to_lower(std::string_view text) {
  std::string result;
  while (!text.empty()) append_letter(result, lower_letter(pop_letter(text)));
  return result;
}

char32_t pop_letter(std::string_view& text) {
  utf8proc_int32_t letter = static_cast<unsigned char>(text.front());
  const utf8proc_ssize_t size =
      letter < 0x80 ? 1 : utf8proc_iterate(bytes_of(text), std::ssize(text), &letter);
  text.remove_prefix(size > 0 ? static_cast<std::size_t>(size) : 1);
  return size > 0 ? static_cast<char32_t>(letter) : kReplacementCharacter;
}

std::u32string to_letters(std::string_view text) {
  std::u32string letters;
  while (!text.empty()) letters += pop_letter(text);
  return letters;
}

std::string to_utf8(std::u32string_view letters) {
  std::string text;
  for (const char32_t letter : letters) append_letter(text, letter);
  return text;
}

void append_letter(std::string& text, char32_t letter) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const utf8proc_ssize_t size =
      utf8proc_encode_char(static_cast<utf8proc_int32_t>(letter), bytes.data());
  text.append(reinterpret_cast<const char*>(bytes.data()), static_cast<std::size_t>(size));
}

std::size_t count_letters(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, is_continuation));
}

std::string_view first_letters(std::string_view text, std::size_t count) {
  std::size_t end = 0;
  for (; end < text.size(); ++end) {
    if (!is_continuation(text[end]) && count-- == 0) break;
  }
  return text.substr(0, end);
}

std::size_t common_prefix_size(std::string_view left, std::string_view right) {
  auto size = static_cast<std::size_t>(std::ranges::mismatch(left, right).in1 - left.begin());
  while (size > 0 && size < left.size() && is_continuation(left[size])) --size;
  return size;
}

char32_t lower_letter(char32_t letter) {
  return static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(letter)));
}

bool is_alphabetic(char32_t letter) {
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(letter));
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_ME;
}

}  // namespace lexkb
