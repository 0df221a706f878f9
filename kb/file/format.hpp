// What makes an SQLite file a knowledge base: its marks, its version and its schema.
#pragma once

#include <cstdint>

#include "kb/file/database.hpp"

namespace lexkb {

inline constexpr std::int32_t kApplicationId = 0x4c584b42;  // "LXKB"
inline constexpr int kFormatVersion = 1;

enum class Layout : std::uint8_t { kWorking, kPacked };

/// Refuses a foreign or newer file before SQLite has had a chance to write to it.
void refuse_foreign_header(Database& database);

/// Whether the file is still without tables. Throws Error if it is foreign or newer.
bool is_blank(Database& database);

/// The tables and views. Triggers come with `watch`, and a packed file's sections with their
/// records.
void create_schema(Database& database, Layout layout);

/// The tables that a working and a packed file both have.
std::vector<std::string> shared_tables();

/// Whether all the triggers that notice edits are there. Without them the index proves nothing.
bool is_watched(Database& database, Layout layout);

/// Makes those triggers, or puts back the ones that someone dropped.
void watch(Database& database, Layout layout);

}  // namespace lexkb
