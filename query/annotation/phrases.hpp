#pragma once

#include <unordered_set>

#include "lexkb/analyzer.hpp"
#include "lexkb/annotator.hpp"

namespace lexkb {

/// Finds the lexicon's forms of several words in a sentence.
class Phrases {
 public:
  /// Other words may follow the `exclusive_words` within a form.
  Phrases(Analyzer analyzer, const std::vector<std::string>& exclusive_words);

  [[nodiscard]] bool may_begin_with(std::string_view token) const;

  /// Gives the token at `first` a candidate for each analysis of each form that begins there.
  void find(std::vector<Token>& tokens, std::size_t first) const;

 private:
  /// Some tokens that begin a form.
  struct Beginning {
    std::string text;
    std::uint64_t hash = 0;
    std::size_t end = 0;
    std::uint32_t skipped = 0;
  };

  /// Blind to case, equivalent letters, spaces and hyphens, wherever the words were split.
  [[nodiscard]] std::uint64_t hash_of(std::string_view text, std::uint64_t before) const;

  /// Says whether it found a form.
  bool extend(std::vector<Token>& tokens, std::size_t first, const Beginning& so_far) const;

  Analyzer analyzer_;
  std::unordered_set<std::uint64_t> beginnings_;
  std::unordered_set<std::uint64_t> exclusive_;
};

}  // namespace lexkb
