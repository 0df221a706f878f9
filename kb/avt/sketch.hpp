#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "lexkb/avt.hpp"

namespace lexkb {

/// An attribute as two numbers, by which parsers' inner loops compare trees without reading a name.
struct Sketch {
  std::uint32_t name = 0;
  std::uint64_t values = 0;  ///< A bit for each.
};

/// The numbers are handed out for the life of the process, first come first served, from a table of
/// bounded size. An attribute that comes too late has no sketch, and is compared by its names.
std::optional<Sketch> sketch_of(std::string_view name, std::span<const Value> values);

}  // namespace lexkb
