#include "kb/text/strings.hpp"

#include <array>
#include <charconv>

#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

constexpr std::array<std::string_view, 3> kNoBreakSpaces{"\u00a0", "\u2007", "\u202f"};

/// The bytes of the space that the text begins with, or 0.
std::size_t leading_space(std::string_view text) {
  for (const std::string_view space : kNoBreakSpaces) {
    if (text.starts_with(space)) return space.size();
  }
  return !text.empty() && is_space(text.front()) ? 1 : 0;
}

std::size_t trailing_space(std::string_view text) {
  for (const std::string_view space : kNoBreakSpaces) {
    if (text.ends_with(space)) return space.size();
  }
  return !text.empty() && is_space(text.back()) ? 1 : 0;
}

}  // namespace

std::string quote(std::string_view text) {
  constexpr std::size_t kShown = 80;
  constexpr std::string_view kHex = "0123456789abcdef";
  const std::string_view shown = first_letters(text, kShown);
  std::string result = "\"";
  for (const char c : shown) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < ' ') {
      result += concat("\\x", kHex[byte / 16], kHex[byte % 16]);
    } else {
      result += c;
    }
  }
  return result + (shown.size() < text.size() ? "…\"" : "\"");
}

std::string counted(std::uint64_t number, std::string_view one, std::string_view many) {
  return concat(number, ' ', number == 1 ? one : many);
}

std::string_view trim(std::string_view text) {
  while (const std::size_t size = leading_space(text)) text.remove_prefix(size);
  while (const std::size_t size = trailing_space(text)) text.remove_suffix(size);
  return text;
}

std::string squeeze(std::string_view text) {
  std::string result;
  for (text = trim(text); !text.empty();) {
    const std::size_t space = leading_space(text);
    if (space == 0) {
      result += text.front();
    } else if (result.back() != ' ') {
      result += ' ';
    }
    text.remove_prefix(space == 0 ? 1 : space);
  }
  return result;
}

std::string ascii_lower(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
    end = text.find(separator);
    parts.push_back(text.substr(0, end));
  }
  return parts;
}

std::optional<std::uint32_t> parse_number(std::string_view text) {
  std::uint32_t number = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  if (error != std::errc() || stop != end) return std::nullopt;
  return number;
}

}  // namespace lexkb
