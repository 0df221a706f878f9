#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "kb/stores/lexicon_reader.hpp"

namespace lexkb {

/// The lookup index of some lemmas, from the tables. Those that have no entry are left out.
std::vector<std::byte> build_index(Stores& stores, std::span<const std::string> lemmas);

}  // namespace lexkb
