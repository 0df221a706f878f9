// What makes an SQLite file a knowledge base: its marks, its version and its schema.
#pragma once

#include <cstdint>

#include "kb/file/database.hpp"

namespace lexkb {

inline constexpr std::int32_t kApplicationId = 0x4c584b42;  // "LXKB"

/// The scripts that lead from format version 1 to 2, from 2 to 3, and so on.
using Migrations = std::span<const std::string_view>;

/// Those of schema/migrations.
Migrations released_migrations();

inline std::int64_t newest_version(Migrations migrations) { return 1 + std::ssize(migrations); }

enum class Layout : std::uint8_t { kWorking, kPacked };

/// Refuses a foreign or newer file before SQLite has had a chance to write to it.
void refuse_foreign_header(Database& database, Migrations migrations = released_migrations());

/// The bytes that the file should have, by its header.
std::uint64_t size_by_header(Database& database);

/// Whether the file is still without tables. Throws Error if it is foreign or newer.
bool is_blank(Database& database, Migrations migrations);

/// The tables and views. Triggers come with `watch`, and a packed file's sections with their
/// records.
void create_schema(Database& database, Layout layout,
                   Migrations migrations = released_migrations());

/// The tables that a working and a packed file both have.
std::vector<std::string> shared_tables();

/// Whether all the triggers that notice edits are there. Without them the index proves nothing.
bool is_watched(Database& database, Layout layout);

/// Makes those triggers, or puts back the ones that someone dropped.
void watch(Database& database, Layout layout);
void unwatch(Database& database);

}  // namespace lexkb
