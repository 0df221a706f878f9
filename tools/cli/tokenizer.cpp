#include "tools/cli/tokenizer.hpp"

#include <algorithm>

namespace lexkb::cli {

Sentence Tokenizer::split(std::string_view text) {
  if (!at_spaces_) {
    if (!annotator_) annotator_.emplace(kb_);
    return annotator_->tokenize(text);
  }
  Sentence sentence;
  while (!text.empty()) {
    const std::size_t size = std::min(text.find(' '), text.size());
    if (size > 0) sentence.tokens.push_back({std::string(text.substr(0, size))});
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return sentence;
}

std::vector<std::string> forms_of(const Sentence& sentence) {
  std::vector<std::string> forms;
  forms.reserve(sentence.tokens.size());
  for (const Token& token : sentence.tokens) forms.push_back(token.form);
  return forms;
}

}  // namespace lexkb::cli
