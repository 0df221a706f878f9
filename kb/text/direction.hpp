#pragma once

#include <string_view>

namespace lexkb {

/// Whether it has a letter of Hebrew, Arabic or another script that is read leftwards.
bool has_right_to_left_letter(std::string_view text);

}  // namespace lexkb
