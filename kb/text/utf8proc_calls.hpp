// The arguments that calls of utf8proc share.
#pragma once

#include <string_view>

#include <utf8proc.h>

namespace lexkb {

inline constexpr auto kToNfc = static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE);

inline const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

}  // namespace lexkb
