#pragma once

#include "kb/stores/stores.hpp"

namespace lexkb {

/// An entry with its forms as they are stored.
struct StoredEntry {
  Entry entry;
  std::vector<InflectedForm> forms;
};

/// Reads the lexicon lemma by lemma, from the tables of a working file or of a packed one.
class LexiconReader {
 public:
  explicit LexiconReader(Stores& stores) : stores_(stores), packed_(stores.settings.is_packed()) {}

  /// Each once, in the order of their bytes.
  std::vector<std::string> lemmas();

  std::vector<StoredEntry> entries_of(std::string_view lemma);

  /// Summed over the sources.
  std::vector<Occurrence> occurrences_of(std::string_view lemma);

 private:
  std::vector<InflectedForm> packed_forms(std::string_view lemma, RowId paradigm);

  Stores& stores_;
  bool packed_;
};

}  // namespace lexkb
