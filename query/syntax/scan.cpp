#include "query/syntax/scan.hpp"

#include <algorithm>

#include "query/chart/tokens.hpp"

namespace lexkb::syntax {

Scan::Scan(const Language& language, std::span<const std::string> sentence)
    : tokens_(normal_tokens(sentence)), is_reversed_(language.runs_against(tokens_)) {
  if (!tokens_.empty()) first_spellings_ = spellings_at_beginning(tokens_.front());
  if (is_reversed_) std::ranges::reverse(tokens_);
}

std::span<const std::string> Scan::spellings(std::size_t place) const {
  if (place == tokens_.size()) return {};
  if (in_sentence(place, place + 1).begin == 0) return first_spellings_;
  return tokens().subspan(place, 1);
}

TokenRange Scan::in_sentence(std::size_t begin, std::size_t end) const {
  if (is_reversed_) return {tokens_.size() - end, tokens_.size() - begin};
  return {begin, end};
}

std::string Scan::text(std::size_t begin, std::size_t end) const {
  const std::span<const std::string> part = tokens().subspan(begin, end - begin);
  return is_reversed_ ? join(std::vector(part.rbegin(), part.rend()), " ") : join(part, " ");
}

}  // namespace lexkb::syntax
