// What the terminal needs to know about text.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace lexkb::cli {

bool is_utf8(std::string_view text);

/// The terminal's cells that the text takes: none for a combining mark, two for a wide letter.
std::size_t width_of(std::string_view text);

/// With spaces added on the right.
std::string padded(std::string_view text, std::size_t width);

/// With control characters written as `\t`, `\n`, `\r` or `\x1b`, so that it stays in its cell.
std::string visible(std::string_view text);

/// Users' text for a message.
std::string quote(std::string_view text);

constexpr bool is_control(char c) { return static_cast<unsigned char>(c) < ' '; }

template <class Strings>
std::string join(const Strings& parts, std::string_view separator) {
  std::string text;
  std::string_view before;
  for (const auto& part : parts) {
    text.append(before).append(part);
    before = separator;
  }
  return text;
}

}  // namespace lexkb::cli
