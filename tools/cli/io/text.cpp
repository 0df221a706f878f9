#include "tools/cli/io/text.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <clocale>
#include <cwchar>

namespace lexkb::cli {
namespace {

constexpr char32_t kInvalid = 0xffffffff;
constexpr char32_t kFirstCombiningMark = 0x300;
constexpr char32_t kLastLatinCombiningMark = 0x36f;

/// Takes the first code point off a text that is not empty.
inline char32_t pop_code_point(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  const auto following = static_cast<std::size_t>(std::countl_one(lead) - 1);
  if (following < 1 || following > 3 || following > text.size()) return kInvalid;
  char32_t point = lead & (0x3fU >> following);
  for (const char byte : text.substr(0, following)) {
    if ((static_cast<unsigned char>(byte) & 0xc0U) != 0x80U) return kInvalid;
    point = point << 6U | (static_cast<unsigned char>(byte) & 0x3fU);
  }
  text.remove_prefix(following);
  constexpr std::array<char32_t, 3> kLeast{0x80, 0x800, 0x10000};
  const bool surrogate = point >= 0xd800 && point <= 0xdfff;
  return point < kLeast[following - 1] || point > 0x10ffff || surrogate ? kInvalid : point;
}

/// The output is UTF-8 whatever the user's locale, so the C library is asked in one of that kind.
std::size_t code_point_width(char32_t point) {
  if (point < kFirstCombiningMark || point == kInvalid) return 1;
  if (point <= kLastLatinCombiningMark) return 0;
  static const locale_t kUtf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", locale_t{});
  const locale_t before = uselocale(kUtf8);
  const int width = wcwidth(static_cast<wchar_t>(point));
  uselocale(before);
  return width < 0 ? 1 : static_cast<std::size_t>(width);
}

}  // namespace

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    if (pop_code_point(text) == kInvalid) return false;
  }
  return true;
}

std::size_t width_of(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) width += code_point_width(pop_code_point(text));
  return width;
}

std::string padded(std::string_view text, std::size_t width) {
  return std::string(text).append(width - std::min(width, width_of(text)), ' ');
}

std::string visible(std::string_view text) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string shown;
  for (const char c : text) {
    if (!is_control(c)) {
      shown += c;
    } else if (const auto named = std::string_view("\t\n\r").find(c); named != std::string::npos) {
      shown += {'\\', "tnr"[named]};
    } else {
      const auto code = static_cast<unsigned char>(c);
      shown += {'\\', 'x', kDigits[code / 16U], kDigits[code % 16U]};
    }
  }
  return shown;
}

std::string quote(std::string_view text) { return '"' + visible(text) + '"'; }

}  // namespace lexkb::cli
