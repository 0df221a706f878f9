#pragma once

#include <memory>
#include <mutex>
#include <optional>

#include "lexkb/annotator.hpp"
#include "lexkb/guesser.hpp"
#include "query/annotation/context_model.hpp"
#include "query/annotation/expressions.hpp"
#include "query/annotation/phrases.hpp"

namespace lexkb {

/// A word's readings, weighed without regard to its neighbours.
struct Readings {
  struct Weighed {
    Candidate candidate;
    float weight = 0;
    bool is_counted = false;
    std::size_t choice = 0;  ///< Where its kind is among `choices`.
  };

  std::vector<Weighed> all;  ///< The heaviest first. Never empty.
  std::vector<ContextModel::Choice> choices;
  Phrases::Key key;
  std::vector<std::size_t> expressions = {};  ///< Those that may begin with it.
};

/// Reads single words. Immutable, so annotators on several threads share one.
class Vocabulary {
 public:
  explicit Vocabulary(const KnowledgeBase& kb);

  [[nodiscard]] const Analyzer& analyzer() const { return analyzer_; }
  [[nodiscard]] const ContextModel& context() const { return context_; }
  [[nodiscard]] const Phrases& phrases() const { return phrases_; }
  [[nodiscard]] const Expressions& expressions() const { return expressions_; }

  /// A capital says little about a word that `opens` a sentence.
  [[nodiscard]] Readings read(std::string_view word, bool opens) const;

  /// Readings that are known by other means.
  [[nodiscard]] Readings complete(std::string_view word, std::vector<Readings::Weighed> all) const;

 private:
  void add_analyses(std::string_view word, float factor, std::vector<Readings::Weighed>& all) const;
  void add_guesses(std::string_view word, bool opens, std::vector<Readings::Weighed>& all) const;
  [[nodiscard]] const Guesser& guesser() const;

  Analyzer analyzer_;
  ContextModel context_;
  Phrases phrases_;
  Expressions expressions_;
  std::unordered_map<std::string_view, std::uint64_t> lemma_counts_;

  // A text of known words does without.
  mutable std::once_flag guesser_made_;
  mutable std::optional<Guesser> guesser_;
};

}  // namespace lexkb
