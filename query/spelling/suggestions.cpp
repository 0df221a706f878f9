#include "query/spelling/suggestions.hpp"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "kb/text/capitals.hpp"
#include "kb/text/unicode.hpp"
#include "query/spelling/typo_cost.hpp"

namespace lexkb {
namespace {

using Form = SpellingTables::Form;

/// Two edits are tried while there are fewer suggestions, on a word that is long enough for them.
constexpr std::size_t kEnough = 5;
constexpr std::size_t kLeastLettersForTwoEdits = 4;

/// Most words can be cut into two others, above all with a short one, so that says little.
constexpr int kCostOfMissingSpace = 105;
constexpr int kCostOfMissingHyphen = 55;
constexpr int kCostOfLongHost = 80;  ///< Clitics mostly lean on short words, as in `l-am`.
constexpr int kCostOfClitic = 20;
constexpr int kCostOfCompound = 40;
constexpr int kCostOfShortWord = 25;
constexpr std::size_t kShortWordLetters = 2;
constexpr int kCostOfName = 30;

/// Each kind comes before the next, whatever the costs.
enum class Slip : std::uint8_t { kDiacritics, kCase, kOneEdit, kTwoEdits };

/// A clitic is a form that has its hyphen, like `s-` and `-mi`.
bool is_clitic(std::u32string_view key) { return key.starts_with('-') || key.ends_with('-'); }

class Suggester {
 public:
  Suggester(const SpellingTables& tables, std::string_view word)
      : tables_(tables),
        graph_(tables.graph()),
        keys_(tables.keys_of(word)),
        lower_(tables.standard_letters(to_lower(word))),
        capitals_(capitals_of(word)),
        seen_{tables.standard_letters(word)} {}

  std::vector<std::string> run(std::size_t limit) {
    for (const std::u32string& key : keys_) add_forms(key, Slip::kDiacritics);
    add_hyphenated(Slip::kDiacritics);
    accept_candidates();
    const bool has_its_letters = !accepted_.empty();
    if (accepted_.size() < limit) {
      add_near(1, Slip::kOneEdit);
      add_hyphenated(Slip::kOneEdit);
      add_two_words();
      accept_candidates();
    }
    if (!has_its_letters && accepted_.size() < std::min(limit, kEnough) &&
        key().size() >= kLeastLettersForTwoEdits) {
      add_near(2, Slip::kTwoEdits);
      accept_candidates();
    }
    accepted_.resize(std::min(limit, accepted_.size()));
    return std::move(accepted_);
  }

 private:
  struct Candidate {
    Slip slip;
    int cost;
    std::string text;
  };

  [[nodiscard]] std::u32string_view key() const { return keys_.front(); }

  void add(const Form& form, Slip slip, int cost) {
    cost += cost_of_diacritics(lower_, tables_.standard_letters(to_lower(form.text)));
    std::string text = with_capitals(form.text, capitals_);
    if (capitals_ != Capitals::kSome && capitals_of(text) != capitals_) {
      slip = std::max(slip, Slip::kCase);
      cost += kCostOfName;
    }
    candidates_.push_back({slip, cost - bonus_for_count(form.count), std::move(text)});
  }

  void add_forms(std::u32string_view meant, Slip slip) {
    const int cost = slip == Slip::kDiacritics ? 0 : cost_of_edits(key(), meant);
    for (const Form& form : tables_.forms_to_offer(meant)) add(form, slip, cost);
  }

  void add_near(int edits, Slip slip) {
    for (const std::u32string& meant : graph_.near(key(), edits)) {
      if (tried_keys_.insert(meant).second) add_forms(meant, slip);
    }
  }

  /// Every form of the first key before every form of the second.
  void add_pairs(std::u32string_view first, std::string_view between, std::u32string_view second,
                 Slip slip, int cost) {
    if (!graph_.contains(first) || !graph_.contains(second)) return;
    const std::vector<Form> seconds = tables_.forms_to_offer(second);
    for (const Form& left : tables_.forms_to_offer(first)) {
      for (const Form& right : seconds) {
        add({std::string(left.text).append(between).append(right.text),
             std::min(left.count, right.count)},
            slip, cost);
      }
    }
  }

  void add_with_clitic(std::u32string_view first, std::u32string_view second, Slip slip, int cost) {
    add_pairs(std::u32string(first) + U'-', "", second, slip, cost);
    add_pairs(first, "", U'-' + std::u32string(second), slip, cost);
  }

  /// Mends the two sides of a hyphen apart, for what the lexicon does not list whole.
  void add_hyphenated(Slip slip) {
    const std::size_t hyphen = key().find('-');
    if (hyphen == std::u32string_view::npos || hyphen == 0 || hyphen + 1 == key().size()) return;
    const std::u32string_view first = key().substr(0, hyphen);
    const std::u32string_view second = key().substr(hyphen + 1);
    const auto add_joined = [&](std::u32string_view left, std::u32string_view right, int cost) {
      if (is_clitic(left) || is_clitic(right)) return;
      add_with_clitic(left, right, slip, cost + kCostOfClitic);
      if (std::min(left.size(), right.size()) > kShortWordLetters || slip == Slip::kDiacritics)
        add_pairs(left, "-", right, slip, cost + kCostOfCompound);
    };
    if (slip == Slip::kDiacritics) {
      // A form that is listed whole says better what its parts are.
      if (!graph_.contains(key())) add_joined(first, second, 0);
      return;
    }
    for (const std::u32string& left : graph_.near(first, 1))
      add_joined(left, second, cost_of_edits(first, left));
    for (const std::u32string& right : graph_.near(second, 1))
      add_joined(first, right, cost_of_edits(second, right));
  }

  /// A space or a clitic's hyphen may be missing.
  void add_two_words() {
    for (std::size_t cut = 1; cut < key().size(); ++cut) {
      const std::u32string_view first = key().substr(0, cut);
      const std::u32string_view second = key().substr(cut);
      if (is_clitic(first) || is_clitic(second)) continue;
      const bool has_short_word = std::min(first.size(), second.size()) <= kShortWordLetters;
      add_pairs(first, " ", second, Slip::kOneEdit,
                kCostOfMissingSpace + (has_short_word ? kCostOfShortWord : 0));
      const bool both_short = std::max(first.size(), second.size()) <= kShortWordLetters;
      add_with_clitic(first, second, Slip::kOneEdit,
                      kCostOfMissingHyphen + (both_short ? 0 : kCostOfLongHost));
    }
  }

  void accept_candidates() {
    std::ranges::sort(candidates_, [](const Candidate& left, const Candidate& right) {
      return std::tie(left.slip, left.cost, left.text) <
             std::tie(right.slip, right.cost, right.text);
    });
    for (Candidate& candidate : candidates_) {
      if (seen_.insert(tables_.standard_letters(candidate.text)).second)
        accepted_.push_back(std::move(candidate.text));
    }
    candidates_.clear();
  }

  const SpellingTables& tables_;
  const KeyGraph& graph_;
  std::vector<std::u32string> keys_;
  std::u32string lower_;
  Capitals capitals_;

  std::vector<Candidate> candidates_;
  std::set<std::u32string> tried_keys_{keys_.begin(), keys_.end()};
  std::set<std::u32string> seen_;
  std::vector<std::string> accepted_;
};

}  // namespace

std::vector<std::string> suggestions(const SpellingTables& tables, std::string_view word,
                                     std::size_t limit) {
  return Suggester(tables, word).run(limit);
}

}  // namespace lexkb
