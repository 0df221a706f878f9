// Between trees and the columns UPOS and FEATS.
#pragma once

#include <string_view>

#include "lexkb/avt.hpp"

namespace lexkb {

/// A feature that the table lacks, or whose attribute is taken, keeps its own name and values.
Avt tree_of_ud(std::string_view upos, std::string_view feats);

}  // namespace lexkb
