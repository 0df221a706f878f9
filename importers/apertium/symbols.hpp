// Between Apertium's tags and trees, by the table importers/tags/apertium.tsv.
#pragma once

#include <string>
#include <vector>

#include "importers/apertium/notation.hpp"
#include "lexkb/avt.hpp"

namespace lexkb {

/// A flat tree: the main part's attributes with `class` first, then those of the other parts.
Avt tree_of_segments(const std::vector<Segment>& segments);

/// Runs of tags, such as `<n><f><pl>`, that together say what the tree says.
std::vector<std::string> tags_of_tree(const Avt& tree);

}  // namespace lexkb
