// Every way in which outside bytes reach the library. An input may be refused with an Error; any
// other exception, a crash or a hang is a fault.
#pragma once

#include <span>
#include <string_view>

namespace lexkb::fuzz {

struct Target {
  std::string_view name;  ///< Its inputs are in inputs/NAME.
  void (*run)(std::string_view input);
};

std::span<const Target> targets();

}  // namespace lexkb::fuzz
