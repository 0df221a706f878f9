#include "query/annotation/phrases.hpp"

#include "kb/text/letter_kind.hpp"
#include "query/morphology/standard_spelling.hpp"

namespace lexkb {
namespace {

/// Words that may stand after an exclusive one.
constexpr std::size_t kWidestGap = 3;

/// As many as Candidate::skipped has bits.
constexpr std::size_t kMostTokens = 32;

constexpr bool is_joint(char byte) { return byte == ' ' || byte == '-' || byte == '\''; }

}  // namespace

Phrases::Phrases(Analyzer analyzer, const std::vector<std::string>& exclusive_words)
    : analyzer_(std::move(analyzer)) {
  std::vector<std::uint64_t> beginnings;
  std::vector<std::uint64_t> wholes;
  const Snapshot& snapshot = snapshot_of(analyzer_);
  snapshot.for_each_form(
      [](std::size_t /*reading*/) { return true; },
      [&](const Analysis& analysis) {
        if (analysis.form.stem.find(' ') == std::string_view::npos &&
            analysis.form.ending.find(' ') == std::string_view::npos) {
          return;
        }
        std::uint64_t hash = kHashSeed;
        for (const char byte : standard_spelling(snapshot, to_lower(analysis.form.to_string()))) {
          if (is_joint(byte)) {
            beginnings.push_back(hash);
          } else {
            hash = hash_step(hash, byte);
          }
        }
        wholes.push_back(hash);
      });
  beginnings_ = HashFilter(beginnings);
  wholes_ = HashFilter(wholes);
  for (const std::string& word : exclusive_words)
    exclusive_.insert(letters_of(word.substr(word.rfind(' ') + 1)));
}

std::string Phrases::letters_of(std::string_view text) const {
  const Snapshot& snapshot = snapshot_of(analyzer_);
  LatinLetters::Buffer buffer;
  const std::optional<std::string_view> lower =
      snapshot.latin_letters().only_respelling(text, buffer);
  std::string letters = lower ? std::string(lower->empty() ? text : *lower)
                              : standard_spelling(snapshot, to_lower(text));
  std::erase_if(letters, [](char byte) { return is_joint(byte); });
  return letters;
}

Phrases::Key Phrases::key_of(std::string_view token) const {
  Key key{letters_of(token)};
  key.may_begin = beginnings_.may_contain(hash_bytes(key.letters));
  key.is_exclusive = !exclusive_.empty() && exclusive_.contains(key.letters);
  return key;
}

void Phrases::find(std::span<Token> tokens, std::span<const Key* const> keys) const {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (keys[i]->may_begin)
      extend(tokens.subspan(i), keys.subspan(i), {hash_bytes(keys[i]->letters), 1});
  }
}

bool Phrases::extend(std::span<Token> tokens, std::span<const Key* const> keys,
                     Beginning so_far) const {
  const std::size_t gap = keys[so_far.size - 1]->is_exclusive ? kWidestGap : 0;
  const std::size_t end = std::min({tokens.size(), kMostTokens, so_far.size + 1 + gap});
  std::uint32_t skipped = so_far.skipped;
  for (std::size_t next = so_far.size; next < end; skipped |= 1U << next++) {
    const Beginning longer{hash_bytes(keys[next]->letters, so_far.hash), next + 1, skipped};
    const bool is_form = wholes_.may_contain(longer.hash) && look_up(tokens, longer);
    if ((beginnings_.may_contain(longer.hash) && extend(tokens, keys, longer)) || is_form)
      return true;
    if (keys[next]->letters.empty() || !is_letter_or_digit(first_kind(keys[next]->letters))) break;
  }
  return false;
}

bool Phrases::look_up(std::span<Token> tokens, Beginning whole) const {
  std::string text = tokens.front().form;
  for (std::size_t i = 1; i < whole.size; ++i) {
    if (((whole.skipped >> i) & 1U) != 0) continue;
    if (tokens[i - 1].space_after || ((whole.skipped >> (i - 1)) & 1U) != 0) text += ' ';
    text += tokens[i].form;
  }
  if (text.find(' ') == std::string::npos) return false;
  const std::vector<Analysis> analyses = analyzer_.lookup(text);
  for (const Analysis& analysis : analyses) {
    tokens.front().candidates.push_back({.lemma = std::string(analysis.lemma),
                                         .features = analysis.features.tree(),
                                         .tokens = static_cast<std::uint32_t>(whole.size),
                                         .skipped = whole.skipped});
  }
  return !analyses.empty();
}

}  // namespace lexkb
