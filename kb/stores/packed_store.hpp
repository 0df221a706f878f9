#pragma once

#include <map>
#include <tuple>

#include "kb/stores/lexicon_reader.hpp"

namespace lexkb {

/// Writes the lexicon of a packed file: roots, and sets of endings. LexiconReader reads it.
class PackedStore {
 public:
  explicit PackedStore(Stores& stores)
      : stores_(stores), min_root_length_(stores.settings.min_root_length()) {}

  /// The entries of one lemma, and its counts.
  void add(std::span<const StoredEntry> entries, std::span<const Occurrence> occurrences);

 private:
  struct Ending {
    std::size_t position = 0;
    std::string text;
    RowId tree = 0;
    Use use = Use::kBoth;
    std::optional<RowId> tagging;
    std::uint64_t count = 0;

    auto operator<=>(const Ending&) const = default;
  };

  struct Root {
    std::size_t cut = 0;
    std::string rest;
    RowId ending_set = 0;

    auto operator<=>(const Root&) const = default;
  };

  /// Features, fixed features, rule, roots.
  using Paradigm = std::tuple<RowId, RowId, std::string, std::vector<Root>>;

  std::vector<Root> roots_of(const StoredEntry& stored, std::span<const Occurrence> occurrences);
  RowId save(std::vector<Ending> endings);
  RowId save(Paradigm paradigm);

  Stores& stores_;
  std::size_t min_root_length_;
  std::map<std::vector<Ending>, RowId> ending_sets_;
  std::map<Paradigm, RowId> paradigms_;
};

}  // namespace lexkb
