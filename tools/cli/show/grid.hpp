// Forms with the same attributes, placed in a space that has an axis for each attribute.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "lexkb/avt.hpp"
#include "tools/cli/show/value_order.hpp"

namespace lexkb::cli {

struct GridForm {
  std::string spelling;
  std::vector<Attribute> attributes;
};

struct Grid {
  struct Axis {
    std::string attribute;

    /// Values that no form tells apart share a step, as genitive and dative do in Romanian nouns.
    std::vector<std::vector<Value>> steps;
  };

  /// A step on each axis.
  using Place = std::vector<std::size_t>;

  std::vector<Axis> axes;
  std::map<Place, std::vector<std::string>> spellings;
};

/// The forms, of which there is at least one, list the same attributes in the same order.
Grid make_grid(std::span<const GridForm> forms, const ValueOrder& order);

}  // namespace lexkb::cli
