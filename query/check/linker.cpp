#include "query/check/linker.hpp"

#include <algorithm>

#include "kb/avt/attributes.hpp"
#include "kb/index/snapshot.hpp"
#include "kb/text/unicode.hpp"
#include "lexkb/algebra.hpp"

namespace lexkb {

Linker::Linker(Stores& file, Analyzer snapshot)
    : stores(file),
      analyzer(std::move(snapshot)),
      has_lexicon_(snapshot_of(analyzer).reading_count() > 0) {
  for_each_attribute(stores.trees.load_named(kConfiguratorName).value_or(Avt()),
                     [this](const Attribute& attribute) {
                       for (const Value& value : attribute.values())
                         categories_[attribute.name()].emplace(value.name, false);
                     });
}

void Linker::add(Finding finding) {
  if (seen_.emplace(finding.place, finding.message).second) findings_.push_back(std::move(finding));
}

void Linker::fault(std::string_view kind, std::string place, std::string message) {
  add({true, std::string(kind), std::move(place), std::move(message)});
}

void Linker::unused(std::string_view kind, std::string place, std::string message) {
  add({false, std::string(kind), std::move(place), std::move(message)});
}

void Linker::use_lemma(std::string_view lemma, const Avt& features, const std::string& place) {
  use_letters(lemma, place);
  use_categories(features, place);
  if (!has_lexicon_) return;
  const std::vector<Analysis> forms = analyzer.inflect(lemma);
  const auto fits = [&](const Analysis& form) {
    return compatible(form.features.tree(), features);
  };
  if (forms.empty()) {
    fault("lemma", place, concat("the lexicon lacks the lemma ", quote(lemma)));
  } else if (std::ranges::none_of(forms, fits)) {
    fault("lemma", place, concat("no form of ", quote(lemma), " is ", features.to_string()));
  }
}

void Linker::use_form(std::string_view form, const std::string& place) {
  use_letters(form, place);
  if (has_lexicon_ && analyzer.lookup(form).empty())
    fault("form", place, concat("the lexicon lacks the form ", quote(form)));
}

bool Linker::is_category(std::string_view attribute) const {
  return categories_.contains(attribute);
}

void Linker::use_categories(const Avt& tree, const std::string& place) {
  if (categories_.empty()) return;
  for_each_attribute(tree, [&](const Attribute& attribute) {
    const auto values = categories_.find(attribute.name());
    if (values == categories_.end()) {
      return fault("category", place,
                   concat("the morphology lacks the category ", quote(attribute.name())));
    }
    for (const Value& value : attribute.values()) {
      const auto found = values->second.find(value.name);
      if (found != values->second.end()) {
        found->second = true;
        continue;
      }
      fault("category", place,
            concat("the morphology's ", quote(attribute.name()), " lacks the value ",
                   quote(value.name)));
    }
  });
}

void Linker::use_letters(std::string_view text, const std::string& place) {
  while (!text.empty()) letters_.try_emplace(pop_letter(text), place);
}

void Linker::report_unused_categories() {
  for (const auto& [attribute, values] : categories_) {
    for (const auto& [value, is_used] : values) {
      if (!is_used)
        unused("category", "the morphology", concat("nothing has [", attribute, ": ", value, ']'));
    }
  }
}

std::vector<Finding> Linker::take_findings() {
  std::ranges::stable_sort(findings_, std::greater(), &Finding::is_fault);
  return std::move(findings_);
}

}  // namespace lexkb
