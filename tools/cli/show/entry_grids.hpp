#pragma once

#include <span>
#include <vector>

#include "lexkb/editor.hpp"
#include "lexkb/knowledge_base.hpp"
#include "tools/cli/show/grid.hpp"

namespace lexkb::cli {

/// `true` if it has none.
Avt configurator_of(const KnowledgeBase& kb);

/// A grid for each group of an entry's forms that have the same attributes, fixed ones aside.
std::vector<Grid> grids_of(const Entry& entry, std::span<const Form> forms,
                           const Avt& configurator);

}  // namespace lexkb::cli
