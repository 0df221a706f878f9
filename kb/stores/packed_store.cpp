#include "kb/stores/packed_store.hpp"

#include "kb/lexicon/roots.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {

void PackedStore::add(std::span<const StoredEntry> entries,
                      std::span<const Occurrence> occurrences) {
  for (const StoredEntry& stored : entries) {
    const Entry& entry = stored.entry;
    const RowId paradigm = save(Paradigm{stores_.trees.save_with_text(entry.features),
                                         stores_.trees.save_with_text(entry.fixed_features),
                                         entry.rule, roots_of(stored, occurrences)});
    stores_.database.run(
        "INSERT INTO packed_entries SELECT ?1, count(*), ?2 FROM packed_entries WHERE lemma = ?1",
        {entry.lemma, paradigm});
  }
}

std::vector<PackedStore::Root> PackedStore::roots_of(const StoredEntry& stored,
                                                     std::span<const Occurrence> occurrences) {
  const std::string_view lemma = stored.entry.lemma;
  const std::vector<std::string_view> spellings = sorted_spellings(stored.forms);
  std::vector<Root> roots;
  for (const RootGroup& group : group_by_root(spellings, min_root_length_)) {
    std::vector<Ending> endings;
    for (std::size_t i = 0; i < stored.forms.size(); ++i) {
      const InflectedForm& form = stored.forms[i];
      if (form.form < group.forms.front() || form.form > group.forms.back()) continue;
      endings.push_back({i + 1, form.form.substr(group.root.size()),
                         stores_.trees.save_with_text(form.features), form.use,
                         stores_.taggings.save(form.tagging), count_of(form, occurrences)});
    }
    const std::size_t kept = common_prefix_size(lemma, group.root);
    roots.push_back({count_letters(lemma.substr(kept)), std::string(group.root.substr(kept)),
                     save(std::move(endings))});
  }
  return roots;
}

RowId PackedStore::save(std::vector<Ending> endings) {
  const auto [found, is_new] = ending_sets_.try_emplace(std::move(endings));
  if (!is_new) return found->second;
  const RowId id = stores_.database.insert("INSERT INTO ending_sets VALUES (NULL)", {});
  for (const Ending& ending : found->first) {
    stores_.database.run("INSERT INTO endings VALUES (?, ?, ?, ?, ?, ?, ?)",
                         {id, ending.position, ending.text, ending.tree,
                          null_if_empty(kUseNames[ending.use]), ending.tagging, ending.count});
  }
  return found->second = id;
}

RowId PackedStore::save(Paradigm paradigm) {
  const auto [found, is_new] = paradigms_.try_emplace(std::move(paradigm));
  if (!is_new) return found->second;
  const auto& [features, fixed, rule, roots] = found->first;
  const RowId id = stores_.database.insert("INSERT INTO paradigms VALUES (NULL, ?, ?, ?)",
                                           {features, fixed, null_if_empty(rule)});
  for (const Root& root : roots) {
    stores_.database.run("INSERT INTO paradigm_roots VALUES (?, ?, ?, ?)",
                         {id, root.cut, root.rest, root.ending_set});
  }
  return found->second = id;
}

}  // namespace lexkb
