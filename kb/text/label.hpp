// What GRAALAN lets stand without quotes, for those who read it and those who write it.
#pragma once

#include "kb/text/strings.hpp"

namespace lexkb {

/// Letters, digits, and `_ - .`; a byte of any other script counts as a letter.
constexpr bool is_label_byte(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || is_digit(c) || c == '_' || c == '-' ||
         c == '.' || static_cast<unsigned char>(c) >= 0x80;
}

}  // namespace lexkb
