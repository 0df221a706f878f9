#pragma once

#include <span>

#include "kb/stores/description_store.hpp"
#include "kb/stores/rule_store.hpp"

namespace lexkb {

/// The entries of a working file, with their supplements and forms. Each change notes its lemma as
/// stale, so that the index is never trusted about it.
class EntryStore {
 public:
  EntryStore(Database& database, TreeStore& trees, TaggingStore& taggings, RuleStore& rules,
             DescriptionStore& descriptions)
      : database_(database),
        trees_(trees),
        taggings_(taggings),
        rules_(rules),
        descriptions_(descriptions) {}

  std::vector<RowId> ids();
  std::vector<RowId> ids_of(std::string_view lemma);
  std::vector<RowId> ids_with_description(RowId description);

  /// Also those of the compound rules that have it as a part, at any depth.
  std::vector<RowId> ids_with_rule(RowId rule);

  /// Each once.
  std::vector<Avt> trees_of_forms();

  /// Nothing if there is no such entry.
  std::optional<std::string> lemma_of(RowId id);
  EntryRecord load(RowId id);
  std::vector<InflectedForm> load_forms(RowId id);

  /// The entry's rule must be stored already.
  RowId insert(const EntryRecord& entry, std::span<const InflectedForm> forms);
  void update(RowId id, const EntryRecord& entry, std::span<const InflectedForm> forms);

  /// Also clears what an entry left behind when it was deleted without foreign keys.
  void remove(RowId id);

  /// The lemmas that were changed through this store.
  [[nodiscard]] const std::unordered_set<std::string>& changed_lemmas() const { return changed_; }
  void note_change(const std::string& lemma) { changed_.insert(lemma); }

 private:
  std::optional<RowId> rule_id(const EntryRecord& entry);
  void insert_parts(RowId id, const EntryRecord& entry, std::span<const InflectedForm> forms);
  void remove_parts(RowId id);

  Database& database_;
  TreeStore& trees_;
  TaggingStore& taggings_;
  RuleStore& rules_;
  DescriptionStore& descriptions_;
  std::unordered_set<std::string> changed_;
};

}  // namespace lexkb
