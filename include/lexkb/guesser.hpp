// Likely analyses of words that the lexicon lacks.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/analyzer.hpp"

namespace lexkb {

/// Its features are valid while the Guesser lives.
struct Guess {
  std::string lemma;
  Features features;
  float probability;  ///< Of this lemma with these features, given the word's ending and shape.
};

/// Guesses that a word inflects like the known words that end as it does. Making one reads the
/// whole lexicon, so keep it. Copies are cheap, and any number of threads may use one at once.
class LEXKB_API Guesser {
 public:
  explicit Guesser(const Analyzer& analyzer);

  /// A few guesses, best first, whether or not the word is known. None if no word is like it.
  [[nodiscard]] std::vector<Guess> guess(std::string_view word) const;

 private:
  class Model;
  std::shared_ptr<const Model> model_;
};

}  // namespace lexkb
