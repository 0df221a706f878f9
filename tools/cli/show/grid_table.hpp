#pragma once

#include "tools/cli/io/output.hpp"
#include "tools/cli/show/grid.hpp"
#include "tools/cli/show/wording.hpp"

namespace lexkb::cli {

/// Axes of one step make the caption. Of the others, one goes across and the rest go down.
void draw_grid(const Grid& grid, const Wording& wording, Output& out);

}  // namespace lexkb::cli
