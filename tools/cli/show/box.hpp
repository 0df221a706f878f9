#pragma once

#include <string>
#include <vector>

#include "tools/cli/io/output.hpp"

namespace lexkb::cli {

/// A table with box lines. All rows have the same number of cells.
struct Box {
  using Row = std::vector<std::string>;

  /// A line is drawn between one band of rows and the next.
  std::vector<std::vector<Row>> bands;
};

Output& operator<<(Output& out, const Box& box);

}  // namespace lexkb::cli
