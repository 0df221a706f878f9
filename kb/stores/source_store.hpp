#pragma once

#include "kb/lexicon/entry.hpp"
#include "kb/stores/tree_store.hpp"

namespace lexkb {

/// The files that the lexicon came from: which entries each gave, and what it counted.
class SourceStore {
 public:
  SourceStore(Database& database, TreeStore& trees) : database_(database), trees_(trees) {}

  std::optional<RowId> find(std::uint64_t digest);
  RowId insert(std::string_view format, std::uint64_t digest);

  struct Place {
    std::string path;
    RowId source = 0;
  };

  /// In the order of their sources. Copies of one file are one source in several places.
  std::vector<Place> places();
  void add_place(const Place& place);

  /// Says whether the source has another place.
  bool remove_place(const Place& place);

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
