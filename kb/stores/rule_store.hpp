#pragma once

#include <memory>

#include "kb/lexicon/rule.hpp"
#include "kb/stores/tagging_store.hpp"
#include "kb/stores/tree_store.hpp"

namespace lexkb {

using SharedRule = std::shared_ptr<const Rule>;

class RuleStore {
 public:
  RuleStore(Database& database, TreeStore& trees, TaggingStore& taggings)
      : database_(database), trees_(trees), taggings_(taggings) {}

  /// Throws Error if edits in SQL have made the rule a part of itself.
  const SharedRule& load(RowId id);

  /// Null if there is none.
  SharedRule find(std::string_view name);
  std::optional<RowId> id_of(std::string_view name);
  std::vector<RowId> ids();

  /// Stores a rule in place of any of the same name. Its entries' forms are the caller's to redo.
  /// Only the names of its parts count, and these must be stored already.
  const SharedRule& save(Rule rule);

  /// Stores a rule under its content name, unless it is there already.
  SharedRule save_unnamed(Rule rule);

  void note_place(const Rule& rule, std::size_t place);

  /// The rule that a stored entry of this lemma got by naming this place, or null.
  SharedRule find_by_place(std::string_view lemma, std::string_view place);

  /// Clears what a rule left behind when it was deleted without foreign keys. Says whether it was.
  bool clear_if_deleted(RowId id);

  /// Removes a rule that lexkb named itself, if no entry has it any more.
  void remove_if_abandoned(const Rule& rule);

 private:
  void load_inflections(RowId id, Rule& rule);
  void load_parts(RowId id, Rule& rule);
  void save_inflections(RowId id, const Rule& rule);
  void remove_inflections(RowId id);
  void forget_compounds();

  Database& database_;
  TreeStore& trees_;
  TaggingStore& taggings_;
  std::unordered_map<RowId, SharedRule> rules_;
  std::vector<RowId> open_compounds_;  // Those whose parts are being loaded.
};

}  // namespace lexkb
