// The words of a multiword expression, and where a sentence has them.
#pragma once

#include <optional>
#include <span>

#include "kb/records/record.hpp"
#include "lexkb/annotator.hpp"

namespace lexkb {

/// It is fixed if it has a form, inflects if it has a lemma, and is any word if it has neither.
struct PatternWord {
  std::string label;
  std::string form;  ///< In lower case.
  std::string lemma;
  Avt features;
  std::string relation;
  std::optional<std::size_t> governor;
};

struct Pattern {
  /// From parts with the columns of expression_words. Throws Error unless their links, if they have
  /// any, make one tree.
  explicit Pattern(std::span<const Record> parts);

  std::vector<PatternWord> words;

  /// The root of the tree. Without links, the first word that inflects, or else the first.
  std::size_t head = 0;
};

struct MatchedWord {
  std::size_t token;

  /// The token's likeliest reading that suits the word; null for a fixed word without features.
  const Candidate* reading;
};

/// The pattern's words in their order, the first at `first`; empty if they are not there. Up to two
/// other words may follow one that is not fixed.
std::vector<MatchedWord> match(const Pattern& pattern, std::span<const Token> tokens,
                               std::size_t first);

}  // namespace lexkb
