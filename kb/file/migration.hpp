// Bringing a file of an older format version up to date. docs/format.md says how to add a version.
#pragma once

#include "kb/file/format.hpp"

namespace lexkb {

/// Migrates an older file in the caller's transaction, and does nothing to a current one.
void migrate(Database& database, Migrations migrations);

/// For a reader, which must not write: a migrated copy in memory, or null if the file is current.
/// The copy still tells the file's own version.
std::unique_ptr<Database> migrated_copy(Database& file, Migrations migrations);

}  // namespace lexkb
