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
  const Avt& load_of_any_size(RowId id);

  /// For the tree of a word or a record, which its users may unfold. Throws Error if it is larger
  /// than any that can be saved with a text.
  const Avt& load(RowId id);

  /// The id of an equal tree, after storing those of its nodes that are new. Not for `false`.
  RowId save(const Avt& tree);

  /// As `save`, for a tree that a view shows: it gets its text too.
  RowId save_with_text(const Avt& tree);

  std::optional<Avt> load_named(std::string_view name);
  void save_named(std::string_view name, const Avt& tree);
  std::vector<std::string> names();

  /// Brings digests and texts in line with the nodes, after these were edited in SQL.
  void rederive();

  /// Throws Error if `rederive` would change the tree's row, or one of its attributes'.
  void require_derived(RowId id, bool has_text);

 private:
  /// `above` has the trees on the way down to this node.
  const Avt& load(RowId id, std::vector<RowId>& above);
  const Attribute& load_attribute(RowId id, std::vector<RowId>& above);
  const Attribute& load_attribute(RowId id);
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
