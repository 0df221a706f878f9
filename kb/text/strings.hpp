// Small tools for byte strings. What needs to know about letters is in unicode.hpp.
#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "lexkb/error.hpp"

namespace lexkb {

inline void append(std::string& text, std::string_view part) { text += part; }
inline void append(std::string& text, char part) { text += part; }
void append(std::string& text, std::integral auto number) { text += std::to_string(number); }

/// Joins strings, characters and whole numbers.
template <class... Parts>
std::string concat(const Parts&... parts) {
  std::string text;
  (append(text, parts), ...);
  return text;
}

template <class... Parts>
[[noreturn, gnu::cold, gnu::noinline]] void fail(const Parts&... parts) {
  throw Error(concat(parts...));
}

/// An Error that names its file already, so that no caller puts another file's name before it.
class PlacedError : public Error {
 public:
  using Error::Error;
};

template <class... Parts>
[[noreturn, gnu::cold, gnu::noinline]] void fail_in(std::string_view file, const Parts&... parts) {
  throw PlacedError(concat(file, ": ", parts...));
}

/// Users' text for a message: in quotes, cut short if long, control characters made visible.
std::string quote(std::string_view text);

/// "1 entry", "2 entries".
std::string counted(std::uint64_t number, std::string_view one, std::string_view many);

constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

std::string_view trim(std::string_view text);

/// Trims, and makes each run of white space one space.
std::string squeeze(std::string_view text);

std::string ascii_lower(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);

template <class Strings>
std::string join(const Strings& parts, std::string_view separator) {
  std::string text;
  bool first = true;
  for (const auto& part : parts) {
    if (!first) text += separator;
    text += part;
    first = false;
  }
  return text;
}

/// Nothing unless the whole text is decimal digits, and fits.
std::optional<std::uint32_t> parse_number(std::string_view text);

struct StringHash : std::hash<std::string_view> {
  using is_transparent = void;  // NOLINT(readability-identifier-naming): the standard's name
};

/// A map that is searched by string_view without making a string.
template <class T>
using StringMap = std::unordered_map<std::string, T, StringHash, std::equal_to<>>;

}  // namespace lexkb
