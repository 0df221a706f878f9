#pragma once

#include "kb/stores/tree_store.hpp"

namespace lexkb {

/// How often a corpus has two words side by side. `false` stands for the edge of a sentence.
struct Neighbours {
  Avt left;
  Avt right;
  std::uint64_t count = 0;
};

/// What is known about words beside other words, in a working file or a packed one.
class ContextStore {
 public:
  ContextStore(Database& database, TreeStore& trees) : database_(database), trees_(trees) {}

  void add_neighbours(RowId source, const Neighbours& neighbours);

  /// Summed over the sources.
  std::vector<Neighbours> neighbours();

  /// The words that rules add, and that other words may follow.
  std::vector<std::string> exclusive_words();

  /// Into a packed file that has this file's trees.
  void copy_to(Database& packed);

 private:
  Database& database_;
  TreeStore& trees_;
};

}  // namespace lexkb
