// From a word to its analyses, and from a lemma to its forms.
#pragma once

#include <functional>
#include <memory>
#include <string_view>
#include <vector>

#include "lexkb/analysis.hpp"
#include "lexkb/knowledge_base.hpp"

namespace lexkb {

class Filter;
class Snapshot;

/// Answers from the knowledge base's snapshot as it was when the Analyzer was made, and keeps that
/// snapshot alive. Making or copying one is cheap. Any number of threads may use one at once.
///
/// The calls that fill a vector clear it first, take no lock, and allocate nothing once the vector
/// has grown to its working size.
class LEXKB_API Analyzer {
 public:
  explicit Analyzer(const KnowledgeBase& kb);

  /// The analyses of the exact spelling, after NFC. If there are none, those with the language's
  /// equivalent letters; if still none, the same two in lower case. The most frequent come first.
  void lookup(std::string_view word, std::vector<Analysis>& analyses) const;
  [[nodiscard]] std::vector<Analysis> lookup(std::string_view word) const;

  /// The analyses of every form that is the word but for case and diacritics. Those that `lookup`
  /// gives come first.
  [[nodiscard]] std::vector<Analysis> lookup_loosely(std::string_view word) const;

  /// The forms of all entries with this lemma, in the order of their paradigms. An unknown lemma is
  /// respelled as a word is for `lookup`.
  void inflect(std::string_view lemma, std::vector<Analysis>& forms) const;
  void inflect(std::string_view lemma, const Filter& filter, std::vector<Analysis>& forms) const;
  [[nodiscard]] std::vector<Analysis> inflect(std::string_view lemma, const Avt& where = {}) const;

  /// Visits every analysis that `matches` the tree, lemma by lemma.
  void find(const Avt& where, const std::function<void(const Analysis&)>& visit) const;

 private:
  friend class Filter;
  friend const Snapshot& snapshot_of(const Analyzer& analyzer) { return *analyzer.snapshot_; }
  std::shared_ptr<const Snapshot> snapshot_;
};

/// A tree that analyses are tested against with `matches`. It tests each different tree of features
/// once and remembers the answer, so keep one that is used often. Threads may share it.
class LEXKB_API Filter {
 public:
  Filter(const Analyzer& analyzer, Avt where);

  [[nodiscard]] bool accepts(const Analysis& analysis) const;

 private:
  friend class Analyzer;
  class Answers;
  std::shared_ptr<const Answers> answers_;
};

}  // namespace lexkb
