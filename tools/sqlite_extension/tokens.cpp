#include "tools/sqlite_extension/tokens.hpp"

#include <algorithm>
#include <utility>

#include "lexkb/speller.hpp"
#include "tools/sqlite_extension/words.hpp"

namespace lexkb::sql {
namespace {

using Views = std::vector<std::string_view>;

std::string_view between(const char* begin, const char* end) {
  return {begin, static_cast<std::size_t>(end - begin)};
}

const char* end_of(std::string_view text) { return text.data() + text.size(); }

/// Case says little here: a common noun may begin a sentence, and a name be typed in lower case.
Views lemmas_of(std::string_view word, const Analyzer& analyzer) {
  Views lemmas;
  const auto look_up = [&](std::string_view spelling) {
    for (const Analysis& analysis : analyzer.lookup(spelling)) {
      if (std::ranges::find(lemmas, analysis.lemma) == lemmas.end())
        lemmas.push_back(analysis.lemma);
    }
  };
  const std::string lower = folded(word);
  look_up(word);
  if (lower != word) look_up(lower);
  if (lemmas.empty()) look_up(capitalized(lower));
  return lemmas;
}

void add_term(Token& token, std::string_view word, const Analyzer& analyzer) {
  std::string term = with_standard_letters(analyzer, folded(word));
  if (std::ranges::find(token.terms, term) == token.terms.end())
    token.terms.push_back(std::move(term));
}

void add_lemmas(Token& token, std::string_view word, const Analyzer& analyzer) {
  for (const std::string_view lemma : lemmas_of(word, analyzer)) add_term(token, lemma, analyzer);
}

std::vector<Views> words_of_lemmas(std::string_view compound, const Analyzer& analyzer) {
  std::vector<Views> lemmas;
  for (std::string_view lemma : lemmas_of(compound, analyzer))
    lemmas.push_back(pop_compound(lemma));
  return lemmas;
}

}  // namespace

std::vector<Token> tokens_of(std::span<const std::string_view> compound, const Analyzer& analyzer) {
  const std::string_view whole = between(compound.front().data(), end_of(compound.back()));
  const std::vector<Views> lemmas =
      compound.size() > 1 ? words_of_lemmas(whole, analyzer) : std::vector<Views>();
  std::size_t longest = 0;
  for (const Views& lemma : lemmas) longest = std::max(longest, lemma.size());

  std::vector<Token> tokens(longest == 0 ? compound.size() : std::min(longest, compound.size()));
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    Token& token = tokens[i];
    const bool last = i + 1 == tokens.size();
    token.source = last ? between(compound[i].data(), end_of(whole)) : compound[i];
    add_term(token, token.source, analyzer);
    add_lemmas(token, token.source, analyzer);
    // Lexicons list a clitic with its hyphen or apostrophe: l', într-, -mi.
    if (!last) add_lemmas(token, between(compound[i].data(), compound[i + 1].data()), analyzer);
    if (i > 0) add_lemmas(token, between(end_of(compound[i - 1]), end_of(token.source)), analyzer);
    for (const Views& lemma : lemmas) {
      if (i < lemma.size()) add_term(token, lemma[i], analyzer);
    }
  }
  return tokens;
}

}  // namespace lexkb::sql
