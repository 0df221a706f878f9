#pragma once

#include <optional>

#include "lexkb/avt.hpp"
#include "query/avt/diagram.hpp"

namespace lexkb {

/// A tree with exactly these ECs, well-formed if any is. Nothing if no attribute is in all of them.
std::optional<Avt> try_build_tree(Diagram& diagram, SetId set);

/// The same, but throws Error for want of a tree.
Avt build_tree(Diagram& diagram, SetId set);

}  // namespace lexkb
