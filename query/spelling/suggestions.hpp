#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "query/spelling/tables.hpp"

namespace lexkb {

/// What may have been meant by a word in NFC, best first. The word itself is never among them.
std::vector<std::string> suggestions(const SpellingTables& tables, std::string_view word,
                                     std::size_t limit);

}  // namespace lexkb
