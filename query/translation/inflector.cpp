#include "query/translation/inflector.hpp"

#include <tuple>
#include <utility>

#include "kb/limits.hpp"
#include "kb/text/strings.hpp"
#include "lexkb/algebra.hpp"
#include "query/avt/flat.hpp"
#include "query/translation/features.hpp"

namespace lexkb {
namespace {

using Fit = Translation::Fit;
using Forms = std::vector<Analysis>;

/// Keeps the forms that pass, unless none does; says whether any did.
template <class Test>
bool narrow(Forms& forms, Test test) {
  if (std::ranges::none_of(forms, test)) return false;
  std::erase_if(forms, [&](const Analysis& form) { return !test(form); });
  return true;
}

bool narrow_to(Forms& forms, const Avt& tree) {
  return narrow(forms,
                [&](const Analysis& form) { return compatible(form.features.tree(), tree); });
}

/// What all the forms have alike, such as a noun's gender.
Avt fixed_features(const Forms& forms) {
  return attributes_where(forms.front().features.tree(), [&](const Attribute& attribute) {
    return std::ranges::all_of(forms, [&](const Analysis& form) {
      const Attribute* own = form.features.tree().find(attribute.name());
      return own != nullptr && *own == attribute;
    });
  });
}

/// Cuts `features` down to the values that `subtree` has, and returns the parts cut off.
std::vector<Avt> cut_down(Avt& features, const Avt& subtree) {
  std::vector<Avt> rest;
  for (const Attribute& wanted : subtree.attributes()) {
    std::vector<Value> inside;
    std::vector<Value> outside;
    for (const Value& value : features.find(wanted.name())->values())
      (has_value(wanted, value) ? inside : outside).push_back(value);
    if (outside.empty()) continue;
    rest.push_back(overlaid(features, Avt({Attribute(wanted.name(), std::move(outside))})));
    features = overlaid(features, Avt({Attribute(wanted.name(), std::move(inside))}));
  }
  return rest;
}

std::string spaced(const std::string& left, const std::string& right) {
  return concat(left, left.empty() || right.empty() ? "" : " ", right);
}

}  // namespace

std::vector<TargetPhrase> joined(const std::vector<TargetPhrase>& left,
                                 const std::vector<TargetPhrase>& right, bool is_main) {
  std::vector<TargetPhrase> phrases;
  for (const TargetPhrase& first : left) {
    for (const TargetPhrase& second : right) {
      if (phrases.size() == limits::kTranslationChoices) return phrases;
      const TargetPhrase& main = is_main ? second : first;
      phrases.push_back({spaced(first.lemma, second.lemma), spaced(first.form, second.form),
                         main.features, main.fixed, std::max(first.fit, second.fit)});
    }
  }
  return phrases;
}

TargetInflector::TargetInflector(const KnowledgeBase& target, std::span<const Record> subtrees)
    : analyzer_(target) {
  for (const Record& record : subtrees) {
    if (!leads_forward(record)) continue;
    std::optional<Pattern> words;
    if (!record.parts("target").empty()) words = target_pattern(record);
    for (const Avt& source : flatten(record.tree("features")))
      subtrees_.push_back({source, flatten(record.tree("target_features")), words});
  }
}

std::vector<TargetInflector::Transfer> TargetInflector::transfer(const Avt& features) const {
  std::vector<Transfer> ways{{features}};
  for (const Subtree& subtree : subtrees_) {
    std::vector<Transfer> next;
    for (Transfer& way : ways) {
      if (next.size() >= limits::kTranslationChoices) break;
      if (std::cmp_less(Agreement(way.source, subtree.source).agreeing,
                        subtree.source.attributes().size())) {
        next.push_back(std::move(way));
        continue;
      }
      const std::vector<Avt> rest = cut_down(way.source, subtree.source);
      for (const Avt& target : subtree.targets) {
        // The class stays, as a condition for later subtrees.
        next.push_back({without(way.source, without_class(subtree.source)),
                        overlaid(way.target, target), way.analytic_forms});
        if (subtree.words) next.back().analytic_forms.push_back(&*subtree.words);
      }
      for (const Avt& part : rest) next.push_back({part, way.target, way.analytic_forms});
    }
    ways = std::move(next);
  }
  return ways;
}

std::vector<TargetPhrase> TargetInflector::inflect(const FormRequest& request) const {
  std::vector<TargetPhrase> phrases;
  for (const Transfer& way : transfer(request.source)) {
    for (TargetPhrase& phrase : inflect(request, way)) phrases.push_back(std::move(phrase));
  }
  return phrases;
}

std::vector<TargetPhrase> TargetInflector::inflect(const FormRequest& request,
                                                   const Transfer& way) const {
  const Avt wanted = overlaid(overlaid(way.source, way.target), request.agreement);
  std::vector<Avt> stated{request.stated};
  for (const Pattern* analytic : way.analytic_forms) {
    for (const PatternWord& word : analytic->words) {
      if (is_variable(word)) stated.push_back(word.features);
    }
  }
  std::vector<TargetPhrase> phrases = closest(request.lemma, stated, wanted, request.is_citation);
  // Auxiliary words could not agree with a word that is not there.
  if (phrases.front().fit == Fit::kUninflected) return phrases;

  for (std::size_t i = way.analytic_forms.size(); i-- > 0;) {
    const Pattern* analytic = way.analytic_forms[i];
    std::vector<TargetPhrase> longer;
    for (const TargetPhrase& main : phrases) {
      const Avt shared = without_class(overlaid(wanted, main.fixed));
      std::vector<TargetPhrase> built{TargetPhrase{}};
      for (const PatternWord& word : analytic->words) {
        std::vector<TargetPhrase> next{is_variable(word) ? main : TargetPhrase{"", word.form}};
        if (!word.lemma.empty()) next = closest(word.lemma, {&word.features, 1}, shared, false);
        built = joined(built, next, is_variable(word));
      }
      for (TargetPhrase& phrase : built) {
        phrase.lemma = request.lemma;
        if (longer.size() < limits::kTranslationChoices) longer.push_back(std::move(phrase));
      }
    }
    phrases = std::move(longer);
  }
  return phrases;
}

std::vector<TargetPhrase> TargetInflector::closest(const std::string& lemma,
                                                   std::span<const Avt> stated, Avt wanted,
                                                   bool is_citation) const {
  Forms forms = analyzer_.inflect(lemma);
  if (!narrow_to(forms, class_of(stated.front())))
    return {{lemma, lemma, stated.front(), {}, Fit::kUninflected}};
  if (stated.front().find("class") == nullptr) narrow_to(forms, class_of(wanted));
  narrow(forms, [](const Analysis& form) { return form.use != Use::kAnalysis; });
  bool is_as_stated = narrow_to(forms, stated.front());
  const Avt fixed = fixed_features(forms);
  wanted = without(wanted, fixed);
  for (const Avt& tree : stated) {
    is_as_stated &= narrow_to(forms, tree);
    wanted = without(wanted, tree);
  }
  if (is_citation) narrow(forms, [&](const Analysis& form) { return form.form == lemma; });

  // First what a form has of the wanted and the stated features, then how little else it has: a
  // superlative or a clitic that nobody asked for loses.
  const auto distance = [&](const Analysis& form) {
    Avt unasked = without(form.features.tree(), wanted);
    const Agreement agreement(form.features.tree(), wanted);
    int lacking = 0;
    for (const Avt& tree : stated) {
      lacking -= Agreement(form.features.tree(), tree).agreeing;
      unasked = without(unasked, tree);
    }
    return std::tuple(lacking, agreement.conflicting - agreement.agreeing,
                      unasked.attributes().size());
  };
  std::vector<TargetPhrase> phrases;
  auto least = distance(forms.front());
  for (const Analysis& form : forms) {
    const auto own = distance(form);
    if (own > least) continue;
    if (std::exchange(least, own) > own) phrases.clear();
    const bool is_exact = is_as_stated && Agreement(form.features.tree(), wanted).conflicting == 0;
    phrases.push_back({lemma, form.form.to_string(), form.features.tree(), fixed,
                       is_exact ? Fit::kExact : Fit::kClosest});
  }
  return phrases;
}

}  // namespace lexkb
