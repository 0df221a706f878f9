#include "kb/stores/source_store.hpp"

namespace lexkb {

std::optional<RowId> SourceStore::find(std::uint64_t digest) {
  return database_.number("SELECT id FROM sources WHERE digest = ?", {digest});
}

RowId SourceStore::insert(std::string_view format, std::uint64_t digest) {
  return database_.insert("INSERT INTO sources VALUES (NULL, ?, ?)", {format, digest});
}

std::vector<SourceStore::Place> SourceStore::places() {
  std::vector<Place> all;
  for (Rows rows = database_.query("SELECT path, source_id FROM source_paths ORDER BY source_id");
       rows.next();) {
    all.push_back({rows.text(0), rows.number(1)});
  }
  return all;
}

void SourceStore::add_place(const Place& place) {
  database_.run("INSERT OR IGNORE INTO source_paths VALUES (?, ?)", {place.path, place.source});
}

bool SourceStore::remove_place(const Place& place) {
  database_.run("DELETE FROM source_paths WHERE path = ? AND source_id = ?",
                {place.path, place.source});
  return database_.number("SELECT 1 FROM source_paths WHERE source_id = ?", {place.source})
      .has_value();
}

void SourceStore::link(RowId entry, RowId source) {
  database_.run("INSERT OR IGNORE INTO entry_sources VALUES (?, ?)", {entry, source});
}

bool SourceStore::is_linked(RowId entry, RowId source) {
  return database_
      .number("SELECT 1 FROM entry_sources WHERE entry_id = ? AND source_id = ?", {entry, source})
      .has_value();
}

std::vector<RowId> SourceStore::remove(RowId source) {
  std::vector<RowId> orphans = database_.numbers(
      "SELECT entry_id FROM entry_sources GROUP BY entry_id HAVING count(*) = 1 AND min(source_id) "
      "= ?",
      {source});
  database_.run("DELETE FROM entry_sources WHERE source_id = ?", {source});
  database_.run("DELETE FROM occurrences WHERE source_id = ?", {source});
  database_.run("DELETE FROM neighbours WHERE source_id = ?", {source});
  database_.run("DELETE FROM sources WHERE id = ?", {source});
  return orphans;
}

void SourceStore::add_occurrence(RowId source, std::string_view lemma,
                                 const Occurrence& occurrence) {
  database_.run("REPLACE INTO occurrences VALUES (?, ?, ?, ?, ?)",
                {lemma, occurrence.form, trees_.save_with_text(occurrence.features), source,
                 occurrence.count});
}

void SourceStore::remove_occurrences(std::string_view lemma) {
  database_.run("DELETE FROM occurrences WHERE lemma = ?", {lemma});
}

std::vector<std::string> SourceStore::counted_lemmas(RowId source) {
  return database_.texts("SELECT DISTINCT lemma FROM occurrences WHERE source_id = ?", {source});
}

}  // namespace lexkb
