#include <unordered_set>

#include "kb/index/snapshot.hpp"
#include "kb/stores/diagnosis.hpp"
#include "query/check/linker.hpp"
#include "query/editing/fit_checker.hpp"
#include "query/editing/induction.hpp"

namespace lexkb {

void check_lexicon(Linker& linker) {
  for (std::string& place : places_of_pending_edits(linker.stores)) {
    linker.fault("edit", std::move(place),
                 "an edit made in SQL has not reached the forms; `lexkb update` carries it out");
  }
  FitChecker checker(linker.stores.trees.load_named(kConfiguratorName));
  std::unordered_set<std::string_view> trees_seen;
  std::string_view lemma;
  std::string place;
  snapshot_of(linker.analyzer)
      .for_each_form([](std::size_t /*reading*/) { return true; },
                     [&](const Analysis& analysis) {
                       if (analysis.lemma != lemma) {
                         lemma = analysis.lemma;
                         place = concat("entry ", quote(lemma));
                         linker.use_letters(lemma, place);
                       }
                       linker.use_letters(analysis.form.to_string(), place);
                       const Avt& tree = analysis.features.tree();
                       const std::string& why = checker.misfit(tree);
                       if (!why.empty()) {
                         linker.fault("category", place, concat("does not fit: ", why));
                       } else if (trees_seen.insert(analysis.features.text()).second) {
                         linker.use_categories(tree, place);
                       }
                     });
}

void check_stored_forms(Linker& linker) {
  Stores& stores = linker.stores;
  if (stores.settings.is_packed() || has_pending_edits(stores)) return;
  Inflector inflector;
  for (const RowId id : stores.entries.ids()) {
    const EntryRecord entry = stores.entries.load(id);
    if (stands_for(inflector, entry, stores.entries.load_forms(id))) continue;
    linker.fault("form", concat("entry ", quote(entry.lemma)),
                 "its forms are not those that its description, rule and supplements give");
  }
}

}  // namespace lexkb
