#pragma once

#include "kb/lexicon/entry.hpp"
#include "kb/stores/tree_store.hpp"

namespace lexkb {

/// The files that the lexicon came from: which entries each gave, and what it counted.
class SourceStore {
 public:
  SourceStore(Database& database, TreeStore& trees) : database_(database), trees_(trees) {}

  std::optional<RowId> find(std::uint64_t digest);
  RowId insert(std::string_view name, std::string_view format, std::uint64_t digest);
  std::vector<RowId> ids_named(std::string_view name);
  std::vector<std::string> names();

  void link(RowId entry, RowId source);
  bool is_linked(RowId entry, RowId source);

  /// Forgets a source. Returns the entries that no other source gave.
  std::vector<RowId> remove(RowId source);

  void add_occurrence(RowId source, std::string_view lemma, const Occurrence& occurrence);
  void remove_occurrences(std::string_view lemma);
  std::vector<std::string> counted_lemmas(RowId source);

 private:
  Database& database_;
  TreeStore& trees_;
};

}  // namespace lexkb
