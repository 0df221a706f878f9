#pragma once

#include <span>
#include <unordered_set>

#include "lexkb/analyzer.hpp"
#include "lexkb/annotator.hpp"
#include "query/annotation/hash_filter.hpp"

namespace lexkb {

/// Finds the lexicon's forms of several words in a sentence.
class Phrases {
 public:
  /// What is needed of a token, to be kept with its readings.
  struct Key {
    std::string letters;  ///< Blind to case, equivalents and hyphens, wherever a word was split.
    bool may_begin = false;
    bool is_exclusive = false;
  };

  /// Other words may follow the `exclusive_words` within a form.
  Phrases(Analyzer analyzer, const std::vector<std::string>& exclusive_words);

  [[nodiscard]] Key key_of(std::string_view token) const;

  /// Gives the first token of each form a candidate for each of its analyses.
  void find(std::span<Token> tokens, std::span<const Key* const> keys) const;

 private:
  /// The first `size` tokens but for those `skipped`, which begin a form.
  struct Beginning {
    std::uint64_t hash = 0;
    std::size_t size = 0;
    std::uint32_t skipped = 0;
  };

  [[nodiscard]] std::string letters_of(std::string_view text) const;

  /// Each says whether it found a form.
  bool extend(std::span<Token> tokens, std::span<const Key* const> keys, Beginning so_far) const;
  bool look_up(std::span<Token> tokens, Beginning whole) const;

  Analyzer analyzer_;
  HashFilter beginnings_;
  HashFilter wholes_;
  std::unordered_set<std::string> exclusive_;
};

}  // namespace lexkb
