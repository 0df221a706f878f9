#include "lexkb/pack.hpp"

#include <random>

#include "kb/file/format.hpp"
#include "kb/file/open_file.hpp"
#include "kb/index/index_builder.hpp"
#include "kb/index/index_store.hpp"
#include "kb/records/record_store.hpp"
#include "kb/stores/packed_store.hpp"
#include "kb/stores/sound_store.hpp"
#include "kb/stores/upkeep.hpp"

namespace lexkb {
namespace {

void require_replaceable(const std::filesystem::path& out) {
  std::error_code missing;
  const std::uintmax_t size = std::filesystem::file_size(out, missing);
  if (size == 0 || !std::filesystem::exists(out, missing)) return;
  Database database(out, Database::Mode::kRead);
  refuse_foreign_header(database);
  if (!SettingsStore(database).is_packed()) {
    fail_in(out.string(),
            "is a working knowledge base, which packing would destroy; name another file");
  }
}

void copy_shared_tables(Database& source, Database& target) {
  for (const std::string& table : shared_tables()) {
    if (table == "lookup_index") continue;
    for (Rows rows = source.query("SELECT * FROM " + table); rows.next();) {
      const std::vector<Parameter> cells = rows.cells();
      target.insert_rows(table, cells.size(), cells);
    }
  }
}

void write_packed(Stores& source, Database& database) {
  // Nothing can go wrong half way that matters: the file has its name only when it is whole.
  database.run_script(
      "PRAGMA page_size = 2048; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF");
  Transaction transaction(database, Transaction::Kind::kWrite);
  create_schema(database, Layout::kPacked);
  copy_shared_tables(source.database, database);
  source.context.copy_to(database);
  Stores target(database);
  target.settings.set_packed();

  database.run_script("CREATE INDEX t ON trees (digest); CREATE INDEX a ON attributes (digest)");
  target.trees.rederive();
  LexiconReader reader(source);
  PackedStore packed(target);
  const std::vector<std::string> lemmas = reader.lemmas();
  for (const std::string& lemma : lemmas)
    packed.add(reader.entries_of(lemma), reader.occurrences_of(lemma));
  RecordStore(source).copy_to(target);
  SoundStore(source).copy_to(target);
  save_index(database, build_index(source, lemmas));
  collect_unused_trees(database);
  database.run_script("DROP INDEX t; DROP INDEX a");
  watch(database, Layout::kPacked);
  transaction.commit();
  // VACUUM would shorten the file after its own sync, so one more write makes all of it durable.
  database.run_script(
      concat("VACUUM; PRAGMA synchronous = FULL; PRAGMA application_id = ", kApplicationId));
}

}  // namespace

void pack(const KnowledgeBase& kb, const std::filesystem::path& out) {
  require_replaceable(out);
  const std::filesystem::path draft = concat(out.string(), '.', std::random_device()(), ".part");
  std::error_code error;
  try {
    Database database(draft, Database::Mode::kCreate, out.string());
    OpenFile::of(kb).read([&database](Stores& source) { write_packed(source, database); });
  } catch (...) {
    std::filesystem::remove(draft, error);
    throw;
  }
  // The journal of a file that once had this name would be played back into the new one.
  for (const char* suffix : {"-journal", "-wal"})
    std::filesystem::remove(out.string() + suffix, error);
  std::filesystem::rename(draft, out, error);
  if (!error) return;
  const std::string cause = error.message();
  std::filesystem::remove(draft, error);
  fail_in(out.string(), cause);
}

}  // namespace lexkb
