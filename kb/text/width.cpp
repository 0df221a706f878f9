#include "kb/text/width.hpp"

#include <utf8proc.h>

#include "kb/text/unicode.hpp"

namespace lexkb {

std::size_t terminal_width(std::string_view text) {
  int width = 0;
  while (!text.empty())
    width += utf8proc_charwidth(static_cast<utf8proc_int32_t>(pop_letter(text)));
  return static_cast<std::size_t>(width);
}

}  // namespace lexkb
