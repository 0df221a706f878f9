#pragma once

#include <string>
#include <string_view>

namespace lexkb {

/// A label in quotes that Graphviz shows as it is, reading no escape and no entity in it.
inline std::string dot_string(std::string_view text) {
  std::string result = "\"";
  for (const char c : text) {
    if (c == '&') {
      result += "&amp;";
    } else if (c == '\n') {
      result += "\\n";
    } else {
      if (c == '"' || c == '\\') result += '\\';
      result += c;
    }
  }
  return result + '"';
}

}  // namespace lexkb
