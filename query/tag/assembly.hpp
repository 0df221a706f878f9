#pragma once

#include "lexkb/tag.hpp"
#include "query/tag/tree_chart.hpp"

namespace lexkb::tag {

/// The derivation tree and the derived tree of one derivation of the chart's root.
TagParse assemble(const TreeLexicon& lexicon, const TreeChart& chart,
                  const std::vector<DerivationNode>& derivation, fs::Name start);

}  // namespace lexkb::tag
