// What is wrong with a file as a database, before anything is asked about the language.
#pragma once

#include "kb/stores/stores.hpp"

namespace lexkb {

struct Damage {
  std::string place;
  std::string cause;
};

/// Broken pages, rows that refer to nothing, and trees that cannot be read.
std::vector<Damage> find_damage(Stores& stores);

/// Edits made in SQL that have not reached the forms: "rule "x"", "entry "y"".
std::vector<std::string> places_of_pending_edits(Stores& stores);

/// The names of the rules that no entry and no other rule has.
std::vector<std::string> unused_rules(Stores& stores);

}  // namespace lexkb
