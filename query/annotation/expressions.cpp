#include "query/annotation/expressions.hpp"

#include <algorithm>

#include "kb/text/unicode.hpp"

namespace lexkb {

Expressions::Expressions(std::span<const Record> records) {
  for (const Record& record : records) {
    try {
      expressions_.push_back(
          {record.text("lemma"), record.tree("features"), Pattern(record.parts("word"))});
    } catch (const Error& error) {
      fail_in(record.where(), error.what());
    }
    const PatternWord& first = expressions_.back().pattern.words.front();
    by_first_word_[first.form + first.lemma].push_back(expressions_.size() - 1);
  }
}

void Expressions::add_starting_with(std::string_view word, std::string_view lemma,
                                    std::vector<std::size_t>& numbers) const {
  if (expressions_.empty()) return;
  for (const std::string& key : {to_lower(word), std::string(lemma), std::string()}) {
    const auto found = by_first_word_.find(key);
    if (found == by_first_word_.end()) continue;
    for (const std::size_t number : found->second) {
      if (std::ranges::count(numbers, number) == 0) numbers.push_back(number);
    }
  }
}

void Expressions::find(std::size_t number, std::span<Token> tokens, std::size_t first) const {
  constexpr std::size_t kBits = 32;
  const Expression& expression = expressions_[number];
  const std::vector<MatchedWord> words = match(expression.pattern, tokens, first);
  const std::size_t size = words.empty() ? 0 : words.back().token + 1 - first;
  if (size < 2 || size > kBits) return;

  // The expression inflects as its head does.
  std::vector attributes(expression.features.attributes().begin(),
                         expression.features.attributes().end());
  if (const Candidate* head = words[expression.pattern.head].reading) {
    for (const Attribute& attribute : head->features.attributes()) {
      if (expression.features.find(attribute.name()) == nullptr) attributes.push_back(attribute);
    }
  }
  auto skipped = static_cast<std::uint32_t>((std::uint64_t{1} << size) - 1);
  for (const MatchedWord& word : words) skipped &= ~(1U << (word.token - first));
  tokens[first].candidates.push_back({.lemma = expression.lemma,
                                      .features = Avt(std::move(attributes)),
                                      .tokens = static_cast<std::uint32_t>(size),
                                      .skipped = skipped});
}

}  // namespace lexkb
