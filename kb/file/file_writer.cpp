#include "kb/file/file_writer.hpp"

#include "kb/file/migration.hpp"
#include "kb/lexicon/roots.hpp"

namespace lexkb {
namespace {

bool file_exists(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::exists(path, ignored);
}

void refuse_packed(Database& database) {
  if (!SettingsStore(database).is_packed()) return;
  fail(database.name(),
       ": is packed, and so cannot be changed; change the knowledge base that it "
       "was packed from, and pack that again");
}

Database& prepared_for_writing(Database& database, Migrations migrations) {
  refuse_foreign_header(database, migrations);
  database.run_script("PRAGMA cache_size = -49152");
  if (!is_blank(database, migrations)) {
    refuse_packed(database);
    // Spilling the cache into the file would lock its readers out until the commit.
    database.run_script("PRAGMA cache_spill = OFF");
  }
  // The checks are for other clients. SQLite builds a table for each `IN` that it tests a row
  // against.
  database.run_script("PRAGMA ignore_check_constraints = ON");
  return database;
}

}  // namespace

FileWriter::Leftover::Leftover(std::filesystem::path path)
    : path_(std::move(path)), existed_(file_exists(path_)) {}

FileWriter::Leftover::~Leftover() {
  std::error_code ignored;
  if (!existed_ && std::filesystem::file_size(path_, ignored) == 0)
    std::filesystem::remove(path_, ignored);
}

FileWriter::FileWriter(const std::filesystem::path& path, Database::Mode mode,
                       Migrations migrations)
    : leftover_(path),
      database_(path, mode),
      transaction_(prepared_for_writing(database_, migrations), Transaction::Kind::kWrite) {
  if (!is_blank(database_, migrations)) {
    migrate(database_, migrations);
    return;
  }
  if (mode != Database::Mode::kCreate)
    fail(database_.name(), ": is empty; import a lexicon into it first");
  create_schema(database_, Layout::kWorking, migrations);
  stores_.settings.set_min_root_length(kDefaultMinRootLength);
}

void FileWriter::commit() { transaction_.commit(); }

}  // namespace lexkb
