#pragma once

#include <cstddef>
#include <string_view>

namespace lexkb {

/// The terminal's cells that the text takes: none for a combining mark, two for a wide letter.
std::size_t terminal_width(std::string_view text);

}  // namespace lexkb
