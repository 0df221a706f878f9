#include "kb/damage/damage.hpp"

#include <algorithm>

#include "kb/damage/report.hpp"
#include "kb/file/migration.hpp"
#include "kb/stores/upkeep.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

/// Says whether the rows can be read, as they can if some only break a CHECK.
bool check_pages(DamageReport& report) {
  bool readable = true;
  for (Rows rows = report.database.query("PRAGMA integrity_check(20)"); rows.next();) {
    for (const std::string_view problem : split(rows.view(0), '\n')) {
      if (problem == "ok" || problem.starts_with("***")) continue;
      report.add(report.database.name(), std::string(problem));
      readable &= problem.starts_with("CHECK constraint");
    }
  }
  return readable;
}

void check_references(DamageReport& report) {
  for (Rows rows = report.database.query("SELECT \"table\", parent, count(*), min(rowid) "
                                         "FROM pragma_foreign_key_check GROUP BY 1, 2");
       rows.next();) {
    report.add(
        concat("table ", rows.view(0), rows.is_null(3) ? "" : concat(", row ", rows.number(3))),
        concat(counted(static_cast<std::uint64_t>(rows.number(2)), "row refers", "rows refer"),
               " to what the table ", rows.view(1), " lacks"));
  }
}

void check_encoding(DamageReport& report) {
  // Paths, and the places that begin with one, are in whatever bytes the file system has.
  for (Rows columns = report.database.query(
           "SELECT t.name, c.name, format('SELECT \"%w\" FROM \"%w\"', c.name, t.name) "
           "FROM pragma_table_list t, pragma_table_info(t.name) c "
           "WHERE t.strict AND c.type IN ('TEXT', 'ANY') "
           "AND t.name NOT IN ('source_paths', 'section_files') AND (c.name <> 'place' OR c.pk)");
       columns.next();) {
    for (Rows rows = report.database.query(columns.view(2)); rows.next();) {
      const std::size_t bad_byte = find_invalid_utf8(rows.view(0));
      if (bad_byte == std::string_view::npos) continue;
      report.add(concat("table ", columns.view(0)),
                 concat("the column ", columns.view(1), " has text that is not UTF-8, after ",
                        quote(rows.view(0).substr(0, bad_byte))));
      break;
    }
  }
}

void check_tree_nodes(DamageReport& report) {
  Stores& stores = report.stores;
  const std::vector<RowId> with_text = trees_with_text(report.database);
  const bool awaits_writer =
      !stores.settings.is_packed() && !pending_edits(report.database, EditKind::kTrees).empty();
  const std::string_view remedy = remedy_for_derived(stores);
  for (const RowId id : report.database.numbers("SELECT id FROM trees")) {
    if (report.is_full()) return;
    const bool has_text = std::ranges::binary_search(with_text, id);
    const auto load = [&] { has_text ? stores.trees.load(id) : stores.trees.load_of_any_size(id); };
    if (!report.attempt("table trees", load) || awaits_writer) continue;
    report.attempt(
        "table trees", [&] { stores.trees.require_derived(id, has_text); }, remedy);
  }
}

/// A packed file's tables have no CHECKs, as nothing is meant to write to them.
void check_packed_rows(DamageReport& report) {
  if (!report.stores.settings.is_packed()) return;
  for (Rows rows = report.database.query(
           "SELECT 'neighbours', 'a count is below 1' FROM neighbours WHERE count < 1 UNION "
           "SELECT 'endings', 'a count is below 0' FROM endings WHERE count < 0 UNION "
           "SELECT 'paradigm_roots', 'a cut reaches outside its lemma' FROM packed_entries "
           "JOIN paradigm_roots USING (paradigm_id) WHERE cut NOT BETWEEN 0 AND length(lemma)");
       rows.next();) {
    report.add(concat("table ", rows.view(0)), rows.text(1));
  }
}

std::optional<Damage> find_cut(Database& database, const std::filesystem::path& path) {
  std::error_code error;
  const std::uint64_t size = std::filesystem::file_size(path, error);
  const std::uint64_t whole = size_by_header(database);
  if (error || size >= whole) return std::nullopt;
  return Damage{database.name(),
                concat("the file is cut short: it has ", size, " of its ", whole, " bytes")};
}

}  // namespace

std::vector<Damage> find_damage(Stores& stores) {
  DamageReport report(stores);
  const std::string& file = stores.database.name();
  bool readable = false;
  report.attempt(file, [&] { readable = check_pages(report) && compare_schema(report); });
  if (!readable) return report.take();
  for (const auto look :
       {check_references, check_encoding, check_packed_rows, check_tree_nodes, compare_index})
    report.attempt(file, [&] { look(report); });
  return report.take();
}

std::vector<Damage> find_damage(const std::filesystem::path& path) {
  Database file(path, Database::Mode::kRead);
  refuse_foreign_header(file);
  const Transaction transaction(file, Transaction::Kind::kRead);
  try {
    if (is_blank(file, released_migrations())) return {};
    // SQLite reads the missing part of a last page as zeros. With a log, that may have the pages.
    const std::optional<Damage> cut = find_cut(file, path);
    if (cut && file.text("PRAGMA journal_mode") != "wal") return {*cut};
  } catch (const Error& error) {
    if (!std::string_view(error.what()).starts_with(file.name() + ": is damaged")) throw;
    return {
        find_cut(file, path).value_or(Damage{file.name(), DamageReport::cause_of(error, file)})};
  }
  const std::unique_ptr<Database> migrated = migrated_copy(file, released_migrations());
  Stores stores(migrated ? *migrated : file);
  return find_damage(stores);
}

}  // namespace lexkb
