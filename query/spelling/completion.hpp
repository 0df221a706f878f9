#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "query/spelling/tables.hpp"

namespace lexkb {

/// Forms that begin so, but for case and diacritics: those counted in a corpus by their counts, and
/// then the others by their length.
std::vector<std::string> completions(const SpellingTables& tables, std::string_view beginning,
                                     std::size_t limit);

}  // namespace lexkb
