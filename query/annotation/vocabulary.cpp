#include "query/annotation/vocabulary.hpp"

#include <algorithm>
#include <cmath>

#include "kb/avt/attributes.hpp"
#include "kb/file/open_file.hpp"
#include "kb/index/snapshot.hpp"
#include "kb/records/record_store.hpp"
#include "kb/text/letter_kind.hpp"
#include "kb/text/unicode.hpp"
#include "query/morphology/joined_forms.hpp"

namespace lexkb {
namespace {

using Weighed = Readings::Weighed;

/// The occurrences that all the analyses of a word share, for those that no corpus has.
constexpr float kUnseenCount = 0.3F;

/// For the readings of a capitalised word in lower case, in the middle of a sentence.
constexpr float kLoweredFactor = 0.1F;

/// For the readings of a name, where the capital may be the sentence's.
constexpr float kOpeningNameFactor = 0.2F;

/// For a word with clitics, where the same letters are also one word.
constexpr float kJoinedFactor = 0.01F;

/// The class of a token that has no letters, or null.
const Avt* class_by_shape(std::string_view word) {
  static const Avt kNumeral = Avt::parse("[class: numeral][written: digits]");
  static const Avt kPunctuation = Avt::parse("[class: punctuation]");
  static const Avt kSymbol = Avt::parse("[class: symbol]");
  if (word.find("://") != std::string_view::npos || word.find('@') != std::string_view::npos)
    return &kSymbol;
  const Avt* found = &kPunctuation;
  while (!word.empty()) {
    const LetterKind kind = kind_of(pop_letter(word));
    if (kind == LetterKind::kDigit) found = &kNumeral;
    if (kind == LetterKind::kSymbol && found != &kNumeral) found = &kSymbol;
    if (is_letter(kind) && found != &kSymbol) return nullptr;
  }
  return found;
}

/// Whether a corpus's tree has every pair of a dictionary's, and so is the same reading.
bool says_all(const Avt& fuller, const Avt& tree) {
  return tree.depth() <= 1 && std::ranges::all_of(tree.attributes(), [&](const Attribute& own) {
           const Attribute* same = fuller.find(own.name());
           return same != nullptr && std::ranges::all_of(own.values(), [&](const Value& value) {
                    return has_value(*same, value);
                  });
         });
}

}  // namespace

Vocabulary::Vocabulary(const KnowledgeBase& kb)
    : analyzer_(kb),
      context_(OpenFile::of(kb).read([](Stores& stores) { return stores.context.neighbours(); })),
      phrases_(analyzer_, OpenFile::of(kb).read(
                              [](Stores& stores) { return stores.context.exclusive_words(); })),
      expressions_(OpenFile::of(kb).read(
          [](Stores& stores) { return RecordStore(stores).all("expressions"); })) {
  const Snapshot& snapshot = snapshot_of(analyzer_);
  if (!snapshot.has_counts()) return;
  snapshot.for_each_form(
      [&](std::size_t reading) { return snapshot.reading(reading).count > 0; },
      [this](const Analysis& analysis) { lemma_counts_[analysis.lemma] += analysis.count; });
}

const Guesser& Vocabulary::guesser() const {
  std::call_once(guesser_made_, [this] { guesser_.emplace(analyzer_); });
  return *guesser_;
}

Readings Vocabulary::read(std::string_view word, bool opens) const {
  std::vector<Weighed> all;
  add_analyses(word, 1, all);
  if (is_capitalised(word) && !all.empty()) {
    for (Weighed& each : all) {
      if (opens && is_capitalised(each.candidate.lemma)) each.weight *= kOpeningNameFactor;
    }
    add_analyses(to_lower(word), opens ? 1 : kLoweredFactor, all);
  }
  if (all.empty()) add_guesses(word, opens, all);
  return complete(word, std::move(all));
}

void Vocabulary::add_analyses(std::string_view word, float factor,
                              std::vector<Weighed>& all) const {
  const std::vector<Analysis> analyses = analyzer_.lookup(word);
  // An analysis that was never seen is the likelier the more often its lemma was.
  const auto prior = [&](const Analysis& analysis) {
    if (analyses.size() == 1) return 1.F;
    const auto found = lemma_counts_.find(analysis.lemma);
    const auto seen = static_cast<float>(found == lemma_counts_.end() ? 0 : found->second);
    const auto rivals = std::ranges::count(analyses, analysis.lemma, &Analysis::lemma);
    return std::sqrt(seen + 1) / static_cast<float>(rivals) *
           (is_joined(analysis.features) ? kJoinedFactor : 1);
  };
  float priors = 0;
  for (const Analysis& analysis : analyses) priors += prior(analysis);

  all.reserve(all.size() + analyses.size());
  for (const Analysis& analysis : analyses) {
    const Avt& tree = analysis.features.tree();
    const float weight =
        factor * (static_cast<float>(analysis.count) + kUnseenCount * prior(analysis) / priors);
    const auto same = std::ranges::find_if(all, [&](const Weighed& each) {
      const Avt& other = each.candidate.features;
      return each.candidate.lemma == analysis.lemma &&
             (other == tree || (analysis.count == 0 && each.is_counted && says_all(other, tree)));
    });
    if (same == all.end()) {
      all.push_back({{std::string(analysis.lemma), tree}, weight, analysis.count > 0});
    } else {
      same->weight += weight;
    }
  }
}

void Vocabulary::add_guesses(std::string_view word, bool opens, std::vector<Weighed>& all) const {
  if (const Avt* shape = class_by_shape(word)) {
    all.push_back({{std::string(word), *shape}, 1});
    return;
  }
  for (Guess& guess : guesser().guess(word)) {
    const float factor = opens && is_capitalised(guess.lemma) ? kOpeningNameFactor : 1;
    all.push_back(
        {{std::move(guess.lemma), guess.features.tree(), true}, guess.probability * factor});
  }
  if (all.empty()) all.push_back({{std::string(word), {}, true}, 1});
}

Readings Vocabulary::complete(std::string_view word, std::vector<Weighed> all) const {
  Readings readings{std::move(all), {}, phrases_.key_of(word)};
  std::ranges::stable_sort(readings.all, std::greater(), &Weighed::weight);
  for (Weighed& each : readings.all) {
    const ContextModel::Kind kind = context_.kind_of(each.candidate.features);
    auto choice = std::ranges::find(readings.choices, kind, &ContextModel::Choice::kind);
    if (choice == readings.choices.end()) choice = readings.choices.insert(choice, {kind, 0});
    expressions_.add_starting_with(word, each.candidate.lemma, readings.expressions);
    choice->weight += each.weight;
    each.choice = static_cast<std::size_t>(choice - readings.choices.begin());
  }
  return readings;
}

}  // namespace lexkb
