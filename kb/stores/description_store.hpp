#pragma once

#include <map>

#include "kb/lexicon/entry.hpp"
#include "kb/stores/tree_store.hpp"

namespace lexkb {

class DescriptionStore {
 public:
  DescriptionStore(Database& database, TreeStore& trees) : database_(database), trees_(trees) {}

  const SharedDescription& load(RowId id);

  /// The id of an equal description, stored now if there was none.
  RowId save(const SharedDescription& description);

  /// Brings a description's trees in line with its pairs, after these were edited in SQL.
  void rederive(RowId id);

 private:
  RowId insert(const Description& description);

  Database& database_;
  TreeStore& trees_;
  std::unordered_map<RowId, SharedDescription> descriptions_;
  std::unordered_map<SharedDescription, RowId> ids_;
  std::unordered_multimap<RowId, RowId> ids_by_tree_;
};

}  // namespace lexkb
