#include "kb/file/migration.hpp"

#include "kb/stores/settings_store.hpp"
#include "lexkb/error.hpp"

namespace lexkb {
namespace {

std::int64_t version_of(Database& database) {
  return database.number("PRAGMA user_version").value_or(0);
}

/// A line `-- IF TABLE name` begins a block that is only for files with that table, since a packed
/// file has other tables than a working one, and none for a section that is empty.
void run_blocks(Database& database, std::string_view script) {
  constexpr std::string_view kCondition = "-- IF TABLE ";
  std::string block;
  bool applies = true;
  for (const std::string_view line : split(script, '\n')) {
    if (line.starts_with(kCondition)) {
      database.alter_schema(block);
      block.clear();
      applies = database
                    .number("SELECT 1 FROM sqlite_schema WHERE type = 'table' AND name = ?",
                            {line.substr(kCondition.size())})
                    .has_value();
    } else if (applies) {
      (block += line) += '\n';
    }
  }
  database.alter_schema(block);
}

void run_migrations(Database& database, Migrations migrations) {
  const std::int64_t version = version_of(database);
  try {
    // The triggers and the index are made anew, so no script has to keep them true.
    unwatch(database);
    for (const std::string_view script : migrations.subspan(static_cast<std::size_t>(version - 1)))
      run_blocks(database, script);
    database.run("DELETE FROM lookup_index");
    watch(database, SettingsStore(database).is_packed() ? Layout::kPacked : Layout::kWorking);
  } catch (const Error& error) {
    fail(error.what(), " (in going from format version ", version, " to ",
         newest_version(migrations), "; the file is unchanged)");
  }
}

}  // namespace

void migrate(Database& database, Migrations migrations) {
  if (version_of(database) == newest_version(migrations)) return;
  run_migrations(database, migrations);
  database.run_script(concat("PRAGMA user_version = ", newest_version(migrations)));
}

std::unique_ptr<Database> migrated_copy(Database& file, Migrations migrations) {
  if (version_of(file) == newest_version(migrations)) return nullptr;
  auto copy = std::make_unique<Database>(Database::CopyOf{file});
  Transaction transaction(*copy, Transaction::Kind::kWrite);
  run_migrations(*copy, migrations);
  transaction.commit();
  return copy;
}

}  // namespace lexkb
