#include "lexkb/guesser.hpp"

#include <algorithm>
#include <utility>

#include "kb/index/snapshot.hpp"
#include "kb/limits.hpp"
#include "kb/text/letter_kind.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"
#include "query/guessing/ending_tree.hpp"
#include "query/morphology/joined_forms.hpp"
#include "query/morphology/standard_spelling.hpp"

namespace lexkb {
namespace {

constexpr std::size_t kMostLemmas = 4;
constexpr std::size_t kTreesOfALemma = 3;

/// A lemma or a tree is offered if it is at least so likely, beside the best one.
constexpr float kLeastShare = 0.02F;

/// Unknown words are like the rare words of a corpus, more than like a dictionary's forms.
constexpr float kRareWordWeight = 8;
constexpr std::uint32_t kRareCount = 3;

/// A lexicon that comes from a corpus has many lemmas, but only some forms of each.
constexpr float kKnownLemmaFactor = 5;

/// The chance that a capitalised word is an ordinary one.
constexpr float kOrdinaryShare = 0.3F;

/// From a form to its lemma.
struct Way {
  bool lowers = false;
  std::string cut;
  std::string added;
};

using Outcome = EndingTree::Outcome;

}  // namespace

class Guesser::Model {
 public:
  explicit Model(Analyzer analyzer) : analyzer_(std::move(analyzer)) {
    Lessons lessons;
    snapshot().for_each_form([](std::size_t /*reading*/) { return true; },
                             [&](const Analysis& analysis) { learn(analysis, lessons); });
    ordinary_ = EndingTree(std::move(lessons.ordinary));
    capitalised_ = EndingTree(std::move(lessons.capitalised));
  }

  [[nodiscard]] std::vector<Guess> guess(std::string_view typed) const {
    if (typed.empty() || typed.size() > limits::kWordBytes) return {};
    const std::string word = to_nfc(typed);
    std::vector<Guess> guesses;
    if (is_capitalised(word)) {
      add_guesses(capitalised_, word, 1 - kOrdinaryShare, guesses);
      add_guesses(ordinary_, to_lower(word), kOrdinaryShare, guesses);
    } else {
      add_guesses(ordinary_, word, 1, guesses);
    }
    return best_of(std::move(guesses));
  }

 private:
  struct Lessons {
    std::vector<EndingTree::Sample> ordinary;
    std::vector<EndingTree::Sample> capitalised;
    StringMap<std::uint32_t> way_numbers;
    std::unordered_map<std::string_view, std::uint32_t> tree_numbers;
    std::unordered_map<const Reading*, std::optional<std::uint32_t>> trees_of_readings;
  };

  [[nodiscard]] const Snapshot& snapshot() const { return snapshot_of(analyzer_); }

  /// Nothing for an analysis that teaches nothing about single words.
  std::optional<std::uint32_t> tree_number(const Analysis& analysis, Lessons& lessons) {
    const auto [place, is_new] =
        lessons.trees_of_readings.try_emplace(&reading_of(analysis.features));
    if (is_new && analysis.use != Use::kGeneration && !is_joined(analysis.features)) {
      place->second =
          lessons.tree_numbers.try_emplace(analysis.features.text(), trees_.size()).first->second;
      if (place->second == trees_.size()) trees_.push_back(analysis.features);
    }
    return place->second;
  }

  void learn(const Analysis& analysis, Lessons& lessons) {
    const std::optional<std::uint32_t> tree = tree_number(analysis, lessons);
    if (!tree) return;
    std::string form = analysis.form.to_string();
    if (form.find(' ') != std::string::npos) return;
    const bool capitalised = is_capitalised(form);
    const bool lowers = capitalised && !is_capitalised(analysis.lemma);
    if (lowers) form = to_lower(form);
    const std::size_t kept = common_prefix_size(form, analysis.lemma);
    // Suppletive forms and the expansions of abbreviations are no model for other words.
    if (2 * kept < std::min(form.size(), analysis.lemma.size()) ||
        (form.ends_with('.') && kept < form.size()) || analysis.lemma.size() > 2 * form.size()) {
      return;
    }

    Way way{lowers, form.substr(kept), std::string(analysis.lemma.substr(kept))};
    const auto [place, is_new] = lessons.way_numbers.try_emplace(
        concat(lowers ? 'l' : 'k', way.cut, '\t', way.added), ways_.size());
    if (is_new) ways_.push_back(std::move(way));
    const bool is_rare = analysis.count > 0 && analysis.count <= kRareCount;
    (capitalised ? lessons.capitalised : lessons.ordinary)
        .push_back({EndingTree::key_of(standard_spelling(snapshot(), form)), place->second, *tree,
                    is_rare ? kRareWordWeight : 1});
  }

  void add_guesses(const EndingTree& endings, const std::string& word, float mass,
                   std::vector<Guess>& guesses) const {
    const std::string standard = standard_spelling(snapshot(), word);
    std::vector<Outcome> outcomes;
    endings.predict(standard, mass, &endings == &capitalised_, outcomes);
    sum_equal_outcomes(outcomes);
    std::optional<std::uint32_t> last_way;
    std::string lemma;
    float factor = 0;
    for (const Outcome& outcome : outcomes) {
      if (std::exchange(last_way, outcome.way) != outcome.way) {
        lemma = follow(ways_[outcome.way], standard);
        factor = is_lemma(lemma) ? kKnownLemmaFactor : 1;
      }
      if (!lemma.empty()) guesses.push_back({lemma, trees_[outcome.tree], outcome.weight * factor});
    }
  }

  /// Empty if the word does not end as the way needs.
  static std::string follow(const Way& way, const std::string& word) {
    std::string lemma = way.lowers ? to_lower(word) : word;
    if (lemma.size() <= way.cut.size() || !lemma.ends_with(way.cut)) return "";
    return lemma.replace(lemma.size() - way.cut.size(), way.cut.size(), way.added);
  }

  [[nodiscard]] bool is_lemma(std::string_view text) const { return snapshot().has_lemma(text); }

  static std::vector<Guess> best_of(std::vector<Guess> all);

  Analyzer analyzer_;
  std::vector<Way> ways_;
  std::vector<Features> trees_;
  EndingTree ordinary_;
  EndingTree capitalised_;
};

/// The likeliest lemmas, each with its likeliest trees, among which its whole chance is shared.
std::vector<Guess> Guesser::Model::best_of(std::vector<Guess> all) {
  struct Group {
    float weight = 0;
    std::vector<Guess> guesses;
  };
  std::vector<Group> groups;
  float total = 0;
  for (Guess& guess : all) {
    total += guess.probability;
    auto group = std::ranges::find_if(
        groups, [&](const Group& each) { return each.guesses.front().lemma == guess.lemma; });
    if (group == groups.end()) group = groups.emplace(groups.end());
    group->weight += guess.probability;
    const auto same = std::ranges::find_if(group->guesses, [&](const Guess& each) {
      return &reading_of(each.features) == &reading_of(guess.features);
    });
    if (same == group->guesses.end()) {
      group->guesses.push_back(std::move(guess));
    } else {
      same->probability += guess.probability;
    }
  }

  const auto keep_best = [](auto& items, std::size_t most, auto weight) {
    std::ranges::stable_sort(items, std::greater(), weight);
    while (items.size() > most ||
           (!items.empty() &&
            std::invoke(weight, items.back()) < kLeastShare * std::invoke(weight, items[0])))
      items.pop_back();
  };
  keep_best(groups, kMostLemmas, &Group::weight);
  all.clear();
  for (Group& group : groups) {
    keep_best(group.guesses, kTreesOfALemma, &Guess::probability);
    float kept = 0;
    for (const Guess& guess : group.guesses) kept += guess.probability;
    for (Guess& guess : group.guesses) {
      guess.probability *= group.weight / kept / total;
      all.push_back(std::move(guess));
    }
  }
  return all;
}

Guesser::Guesser(const Analyzer& analyzer) : model_(std::make_shared<const Model>(analyzer)) {}

std::vector<Guess> Guesser::guess(std::string_view word) const { return model_->guess(word); }

}  // namespace lexkb
