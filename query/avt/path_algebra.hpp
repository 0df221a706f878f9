// Trees as sets of paths.
#pragma once

#include "lexkb/avt.hpp"

namespace lexkb {

/// The tree of the paths for which `keep(in_left, in_right)` holds.
Avt combine_paths(const Avt& left, const Avt& right, bool (*keep)(bool, bool));

/// Each path sorted by attribute, and all merged into an ordered tree.
Avt sort_paths(const Avt& tree);

}  // namespace lexkb
