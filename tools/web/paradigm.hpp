#pragma once

#include <span>
#include <vector>

#include "lexkb/editor.hpp"
#include "lexkb/knowledge_base.hpp"
#include "tools/cli/show/grid.hpp"

namespace lexkb::web {

/// A grid for each group of an entry's forms that have the same attributes, fixed ones aside.
std::vector<cli::Grid> grids_of(const Entry& entry, std::span<const Form> forms,
                                const KnowledgeBase& kb);

}  // namespace lexkb::web
