#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "kb/file/database.hpp"
#include "lexkb/avt.hpp"

namespace lexkb {

/// Trees as shared nodes. Like every store, it caches, and so lives for one transaction.
class TreeStore {
 public:
  explicit TreeStore(Database& database) : database_(database) {}

  /// Reads each node once, however often it is shared.
  const Avt& load(RowId id) { return load(id, 0); }

  /// The id of an equal tree, after storing those of its nodes that are new. Not for `false`.
  RowId save(const Avt& tree);

  /// As `save`, for a tree that a view shows: it gets its text too.
  RowId save_with_text(const Avt& tree);

  std::optional<Avt> load_named(std::string_view name);
  void save_named(std::string_view name, const Avt& tree);
  std::vector<std::string> names();

  /// Brings digests and texts in line with the nodes, after these were edited in SQL.
  void rederive();

 private:
  const Avt& load(RowId id, std::size_t depth);
  const Attribute& load_attribute(RowId id, std::size_t depth);
  RowId save(const Attribute& attribute);

  Database& database_;
  std::unordered_map<RowId, Avt> trees_;
  std::unordered_map<RowId, Attribute> attributes_;
  std::unordered_map<Avt, RowId> tree_ids_;
  std::unordered_map<Attribute, RowId> attribute_ids_;
  std::unordered_set<RowId> with_text_;
};

/// The text of a tree that describes a word. Throws Error if it is too large for that.
std::string analysis_text(const Avt& tree);

}  // namespace lexkb
