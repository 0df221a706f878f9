#include "query/expressions/pattern.hpp"

#include <algorithm>

#include "kb/limits.hpp"
#include "kb/text/letter_kind.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"
#include "lexkb/algebra.hpp"

namespace lexkb {
namespace {

constexpr std::size_t kWidestGap = 2;

std::size_t root_of(const std::vector<PatternWord>& words) {
  const auto is_root = [](const PatternWord& word) { return !word.governor; };
  const auto roots = static_cast<std::size_t>(std::ranges::count_if(words, is_root));
  if (roots == words.size()) {
    const auto inflects =
        std::ranges::find_if(words, [](const PatternWord& word) { return !word.lemma.empty(); });
    return inflects == words.end() ? 0 : static_cast<std::size_t>(inflects - words.begin());
  }
  if (roots > 1) fail("the words are not one tree: ", roots, " of them have no governor");
  for (const PatternWord& word : words) {
    std::optional<std::size_t> above = word.governor;
    for (std::size_t steps = 0; above; above = words[*above].governor) {
      if (++steps > words.size()) fail("the words govern each other in a loop");
    }
  }
  return static_cast<std::size_t>(std::ranges::find_if(words, is_root) - words.begin());
}

std::optional<MatchedWord> match_word(const PatternWord& word, std::span<const Token> tokens,
                                      std::size_t at) {
  if (!word.form.empty()) {
    if (word.form != to_lower(tokens[at].form)) return std::nullopt;
    if (word.features.is_true()) return MatchedWord{at, nullptr};
  }
  for (const Candidate& reading : tokens[at].candidates) {
    if (reading.tokens == 1 && (word.lemma.empty() || word.lemma == reading.lemma) &&
        compatible(reading.features, word.features)) {
      return MatchedWord{at, &reading};
    }
  }
  return std::nullopt;
}

}  // namespace

Pattern::Pattern(std::span<const Record> parts) {
  if (parts.empty()) fail("there are no words");
  if (parts.size() > limits::kExpressionWords)
    fail("there are more words than the limit of ", limits::kExpressionWords);
  for (const Record& part : parts) {
    const std::string& label = part.text("label");
    if (!label.empty() && std::ranges::count(words, label, &PatternWord::label) > 0)
      fail("two words have the label ", quote(label));
    if (part.has("form") && part.has("lemma")) fail("a word has a form or a lemma, not both");
    if (part.has("relation") != part.has("governor")) fail("a relation and a governor go together");
    words.push_back({label, to_lower(part.text("form")), part.text("lemma"), part.tree("features"),
                     part.text("relation"), std::nullopt});
  }
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const std::string& governor = parts[i].text("governor");
    if (governor.empty()) continue;
    const auto found = std::ranges::find(words, governor, &PatternWord::label);
    if (found == words.end()) fail("no word has the label ", quote(governor));
    words[i].governor = static_cast<std::size_t>(found - words.begin());
  }
  head = root_of(words);
}

std::vector<MatchedWord> match(const Pattern& pattern, std::span<const Token> tokens,
                               std::size_t first) {
  // For each token, the matches of the words so far that end just before it: the earliest is kept.
  std::vector<std::vector<MatchedWord>> paths{{}};
  std::size_t gap = 0;
  for (const PatternWord& word : pattern.words) {
    std::vector<std::vector<MatchedWord>> longer;
    for (const std::vector<MatchedWord>& path : paths) {
      const std::size_t from = path.empty() ? first : path.back().token + 1;
      for (std::size_t at = from; at <= from + gap && at < tokens.size(); ++at) {
        const bool is_new = longer.empty() || longer.back().back().token < at;
        if (const auto found = is_new ? match_word(word, tokens, at) : std::nullopt)
          longer.emplace_back(path).push_back(*found);
        if (tokens[at].form.empty() ||
            (tokens[at].form[0] != '-' && !is_letter_or_digit(first_kind(tokens[at].form)))) {
          break;
        }
      }
    }
    if (longer.empty()) return {};
    paths = std::move(longer);
    gap = word.form.empty() ? kWidestGap : 0;
  }
  return paths.front();
}

}  // namespace lexkb
