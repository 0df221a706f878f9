#include "query/sounds/derived_sounds.hpp"

#include <algorithm>

#include "kb/index/index_store.hpp"
#include "kb/sorting.hpp"
#include "kb/stores/lexicon_reader.hpp"

namespace lexkb {
namespace {

void derive(Stores& stores, SoundModel& model, const std::string& lemma) {
  SoundStore store(stores);
  for (const RowId id : stores.entries.ids_of(lemma)) {
    const EntryRecord entry = stores.entries.load(id);
    // A transformation that cannot apply must not block every write; `check` reports it.
    for (const TransformedSound& sound : transform_sounds(model, entry, [](const auto&) {})) {
      if (sound.pronunciation == model.pronunciation({sound.form, sound.lemma, sound.features}))
        continue;
      model.add(sound);
      store.add(sound);
    }
    const std::vector<std::int64_t> positions = store.positions(id);
    const std::vector<InflectedForm> forms = stores.entries.load_forms(id);
    Sounds sounds;
    std::string_view regular;  // The spelling that they are of, unless they have an exception.
    for (std::size_t i = 0; i < forms.size(); ++i) {
      const SoundModel::Form form{forms[i].form, entry.lemma, forms[i].features};
      const bool is_regular = !model.has_exception(form);
      if (!is_regular || regular != form.text) sounds = model.sounds(form, form.text);
      regular = is_regular ? form.text : "";
      store.add(lemma, id, positions[i], form.text, sounds);
    }
  }
}

}  // namespace

std::vector<TransformedSound> transform_sounds(
    const SoundModel& model, const EntryRecord& entry,
    const std::function<void(const std::string&)>& complain) {
  std::vector<TransformedSound> sounds;
  if (!entry.rule) return sounds;
  const Avt& fixed = entry.description->fixed;
  for (const Inflection& inflection : entry.rule->inflections) {
    if (inflection.phonetic_operations.empty() || !applies(inflection, entry)) continue;
    const std::string lemma = model.pronunciation_of_lemma({entry.lemma, entry.lemma, fixed});
    try {
      sounds.push_back({entry.lemma, apply_operations(inflection.operations, entry.lemma),
                        combine_features(fixed, inflection.features),
                        apply_operations(inflection.phonetic_operations, lemma)});
    } catch (const Error& error) {
      complain(error.what());
    }
  }
  return sounds;
}

void update_sounds(Stores& stores) {
  SoundStore store(stores);
  const std::optional<std::int64_t> digest = store.digest_of_sections();
  std::vector<std::string> lemmas;
  if (digest != store.derived_digest() || !has_trusted_index(stores)) {
    store.start_over(digest);
    if (digest) lemmas = LexiconReader(stores).lemmas();
  } else if (digest) {
    lemmas = stale_lemmas(stores);
    const std::unordered_set<std::string>& changed = stores.entries.changed_lemmas();
    lemmas.insert(lemmas.end(), changed.begin(), changed.end());
    sort_uniquely(lemmas);
    for (const std::string& lemma : lemmas) store.remove(lemma);
  }
  if (lemmas.empty()) return;
  SoundModel model(stores);
  for (const std::string& lemma : lemmas) derive(stores, model, lemma);
}

}  // namespace lexkb
