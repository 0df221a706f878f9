#include "kb/text/direction.hpp"

#include <utf8proc.h>

#include "kb/text/unicode.hpp"

namespace lexkb {

bool has_right_to_left_letter(std::string_view text) {
  while (!text.empty()) {
    const auto letter = static_cast<utf8proc_int32_t>(pop_letter(text));
    const int direction = utf8proc_get_property(letter)->bidi_class;
    if (direction == UTF8PROC_BIDI_CLASS_R || direction == UTF8PROC_BIDI_CLASS_AL) return true;
  }
  return false;
}

}  // namespace lexkb
