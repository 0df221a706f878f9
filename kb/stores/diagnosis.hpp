// What `check` asks about a working file's edits and rules.
#pragma once

#include "kb/stores/stores.hpp"

namespace lexkb {

/// Of any kind, also those that lookup shows already.
bool has_pending_edits(Stores& stores);

/// Edits made in SQL that have not reached the forms: "rule "x"", "entry "y"".
std::vector<std::string> places_of_pending_edits(Stores& stores);

/// The names of the rules that no entry and no other rule has.
std::vector<std::string> unused_rules(Stores& stores);

}  // namespace lexkb
