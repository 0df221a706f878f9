// What a word of a text is indexed and searched by.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/analyzer.hpp"

namespace lexkb::sql {

/// One position in the full-text index.
struct Token {
  std::string_view source;         ///< In the text.
  std::vector<std::string> terms;  ///< Its spelling, then its lemmas; none twice.
};

/// A token for each word of a compound, so that each is found alone too. Where the lexicon has the
/// whole, its lemma is shared out among them: `Coca-Colei` gives `coca` and `cola`. Words beyond
/// the lemma's are an ending, and stay with the last: `BBC-ului` is one token.
std::vector<Token> tokens_of(std::span<const std::string_view> compound, const Analyzer& analyzer);

}  // namespace lexkb::sql
