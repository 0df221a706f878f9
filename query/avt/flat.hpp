// Flat trees: those that analyses have, with nothing below any value and no attribute twice.
#pragma once

#include <optional>
#include <vector>

#include "lexkb/avt.hpp"

namespace lexkb {

bool is_flat(const Avt& tree);

/// `compatible` and `matches` without a diagram or any allocation. Nothing unless both are flat.
std::optional<bool> flat_compatible(const Avt& left, const Avt& right);
std::optional<bool> flat_matches(const Avt& left, const Avt& right);

/// `unify` of flat trees or `false`, without a diagram. Attributes and values come out sorted and
/// indexed, so that equivalent results are equal.
Avt flat_unify(const Avt& left, const Avt& right);

/// Flat trees that together have the tree's ECs, each in one of them.
std::vector<Avt> flatten(const Avt& tree);

}  // namespace lexkb
