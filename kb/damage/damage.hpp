// What is wrong with a file as a database, before anything is asked about the language.
#pragma once

#include <filesystem>

#include "kb/stores/stores.hpp"

namespace lexkb {

struct Damage {
  std::string place;
  std::string cause;
};

/// Broken pages, an altered schema, rows that refer to nothing or cannot be read, and derived rows
/// that say something else than their sources.
std::vector<Damage> find_damage(Stores& stores);

/// Also for a file that cannot be opened. Throws Error if it is missing, locked, foreign or newer.
std::vector<Damage> find_damage(const std::filesystem::path& path);

}  // namespace lexkb
