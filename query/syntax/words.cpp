#include "query/syntax/words.hpp"

#include <algorithm>

#include "lexkb/algebra.hpp"
#include "query/avt/flat.hpp"

namespace lexkb::syntax {

Words::Classes Words::classify(const std::vector<Avt>& readings) {
  std::map<std::string, std::vector<Choice>> by_class;
  for (const Avt& reading : readings) {
    for (const Avt& flat : flatten(reading)) {
      const Attribute* classes = flat.find(kClassCategory);
      if (classes == nullptr) continue;
      for (const Value& word_class : classes->values()) {
        std::vector<Attribute> relevant;
        for (const Attribute& attribute : flat.attributes()) {
          if (!categories_.contains(attribute.name())) continue;
          relevant.push_back(&attribute == classes ? Attribute(classes->name(), {word_class})
                                                   : attribute);
        }
        by_class[word_class.name].push_back({flat_unify(Avt(std::move(relevant)), {})});
      }
    }
  }
  Classes classes;
  for (const auto& [name, choices] : by_class) classes[name] = bundles_.intern(choices).bundle;
  return classes;
}

const Words::Classes& Words::classes_of(const std::string& word) {
  if (const auto found = known_.find(word); found != known_.end()) return found->second;
  std::vector<Avt> readings;
  for (const Analysis& analysis : analyzer_.lookup(word))
    readings.push_back(analysis.features.tree());
  return known_[word] = classify(readings);
}

std::optional<std::vector<Words::Form>> Words::forms_of(const std::string& lemma,
                                                        const Avt& where) {
  const std::vector<Analysis> paradigm = analyzer_.inflect(lemma);
  if (paradigm.empty()) return std::nullopt;
  std::vector<Form> forms;
  StringMap<std::vector<Avt>> readings;
  for (const Analysis& analysis : paradigm) {
    if (analysis.use == Use::kAnalysis || !compatible(analysis.features.tree(), where)) continue;
    const auto [found, is_new] = readings.try_emplace(analysis.form.to_string());
    if (is_new) forms.push_back({found->first, {}});
    found->second.push_back(unify(analysis.features.tree(), where));
  }
  for (Form& form : forms) form.classes = classify(readings[form.text]);
  return forms;
}

std::optional<Analysis> Words::analysis_of(std::string_view word, const Avt& where) const {
  for (const Analysis& analysis : analyzer_.lookup(word)) {
    if (compatible(analysis.features.tree(), where)) return analysis;
  }
  return std::nullopt;
}

}  // namespace lexkb::syntax
