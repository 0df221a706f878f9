#pragma once

#include "kb/text/strings.hpp"
#include "query/expressions/pattern.hpp"

namespace lexkb {

/// Finds the lexicon's multiword expressions in a sentence, however their words are inflected.
class Expressions {
 public:
  explicit Expressions(std::span<const Record> records);

  /// The numbers of the expressions that may begin with the word in this reading.
  void add_starting_with(std::string_view word, std::string_view lemma,
                         std::vector<std::size_t>& numbers) const;

  /// Gives the token at `first` a candidate if the expression begins there.
  void find(std::size_t number, std::span<Token> tokens, std::size_t first) const;

 private:
  struct Expression {
    std::string lemma;
    Avt features;
    Pattern pattern;
  };

  std::vector<Expression> expressions_;

  /// By the form or the lemma of the first word; under the empty text, if any word may be that.
  StringMap<std::vector<std::size_t>> by_first_word_;
};

}  // namespace lexkb
