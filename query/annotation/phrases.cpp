#include "query/annotation/phrases.hpp"

#include "kb/text/letter_kind.hpp"
#include "kb/text/strings.hpp"
#include "query/morphology/standard_spelling.hpp"

namespace lexkb {
namespace {

/// Words that may stand after an exclusive one.
constexpr std::size_t kWidestGap = 3;

/// As many as Candidate::skipped has bits.
constexpr std::size_t kMostTokens = 32;

}  // namespace

Phrases::Phrases(Analyzer analyzer, const std::vector<std::string>& exclusive_words)
    : analyzer_(std::move(analyzer)) {
  std::string form;
  snapshot_of(analyzer_).for_each_form(
      [](std::size_t /*reading*/) { return true; },
      [&](const Analysis& analysis) {
        form.assign(analysis.form.stem).append(analysis.form.ending);
        if (form.find(' ') == std::string::npos) return;
        std::uint64_t hash = kHashSeed;
        for (std::string_view rest = form;;) {
          const std::size_t end = rest.find_first_of(" -'");
          if (end == std::string_view::npos) break;
          beginnings_.insert(hash = hash_of(rest.substr(0, end), hash));
          rest.remove_prefix(end + 1);
        }
      });
  for (const std::string& word : exclusive_words)
    exclusive_.insert(hash_of(word.substr(word.rfind(' ') + 1), kHashSeed));
}

std::uint64_t Phrases::hash_of(std::string_view text, std::uint64_t before) const {
  for (const char byte : standard_spelling(snapshot_of(analyzer_), to_lower(text))) {
    if (byte != '-' && byte != '\'') before = hash_step(before, byte);
  }
  return before;
}

bool Phrases::may_begin_with(std::string_view token) const {
  return !beginnings_.empty() && beginnings_.contains(hash_of(token, kHashSeed));
}

void Phrases::find(std::vector<Token>& tokens, std::size_t first) const {
  extend(tokens, first, {tokens[first].form, hash_of(tokens[first].form, kHashSeed), first + 1});
}

bool Phrases::extend(std::vector<Token>& tokens, std::size_t first, const Beginning& so_far) const {
  const Token& last = tokens[so_far.end - 1];
  const bool may_skip = !exclusive_.empty() && exclusive_.contains(hash_of(last.form, kHashSeed));
  const std::size_t end =
      std::min({tokens.size(), first + kMostTokens, so_far.end + 1 + (may_skip ? kWidestGap : 0)});
  std::uint32_t skipped = so_far.skipped;
  for (std::size_t next = so_far.end; next < end; skipped |= 1U << (next++ - first)) {
    const std::string& form = tokens[next].form;
    const Beginning longer{
        concat(so_far.text, last.space_after || next > so_far.end ? " " : "", form),
        hash_of(form, so_far.hash), next + 1, skipped};
    bool found = beginnings_.contains(longer.hash) && extend(tokens, first, longer);
    if (longer.text.find(' ') != std::string::npos) {
      for (const Analysis& analysis : analyzer_.lookup(longer.text)) {
        tokens[first].candidates.push_back({.lemma = std::string(analysis.lemma),
                                            .features = analysis.features.tree(),
                                            .tokens = static_cast<std::uint32_t>(next + 1 - first),
                                            .skipped = skipped});
        found = true;
      }
    }
    if (found) return true;
    if (form.empty() || !is_letter_or_digit(first_kind(form))) break;
  }
  return false;
}

}  // namespace lexkb
