#include "query/chart/tokens.hpp"

#include "kb/limits.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {

std::vector<std::string> normal_tokens(std::span<const std::string> tokens) {
  if (tokens.size() > limits::kParseTokens)
    fail("the sentence has ", tokens.size(), " tokens; the limit is ", limits::kParseTokens);
  std::vector<std::string> normal;
  for (const std::string& token : tokens) normal.push_back(to_nfc(token));
  return normal;
}

std::vector<std::string> spellings_at_beginning(const std::string& token) {
  const std::string_view initial = first_letters(token, 1);
  std::string plain = to_lower(initial) + token.substr(initial.size());
  if (plain == token) return {token};
  return {token, std::move(plain)};
}

}  // namespace lexkb
