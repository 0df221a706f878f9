// UniMorph's tag lists, such as N;NOM/ACC;PL, as flat trees and back.
#pragma once

#include <string>
#include <string_view>

#include "lexkb/avt.hpp"

namespace lexkb {

/// Where the pairs alone would give other tags back, the attribute `unimorph` keeps the list.
Avt tree_of_unimorph(std::string_view tags);

/// For a flat tree. Pairs that the schema has no tag for are left out.
std::string unimorph_of(const Avt& tree);

/// Some tag is known, or all are in capitals.
bool looks_like_unimorph_tags(std::string_view tags);
bool is_unimorph_class(std::string_view tag);

}  // namespace lexkb
