#include "query/translation/correspondence.hpp"

#include <algorithm>

namespace lexkb {
namespace {

bool is_word(const Record& record) { return record.shape->element == "word"; }

Pattern single_word(const std::string& lemma, const Avt& features) {
  Record word("source_words");
  word.set("lemma", lemma).set("features", features);
  return Pattern({&word, 1});
}

std::optional<std::size_t> labelled(const Pattern& pattern, const std::string& label) {
  const auto found = std::ranges::find(pattern.words, label, &PatternWord::label);
  if (label.empty() || found == pattern.words.end()) return std::nullopt;
  return static_cast<std::size_t>(found - pattern.words.begin());
}

}  // namespace

Pattern target_pattern(const Record& record) {
  const std::vector<Record>& parts = record.parts("target");
  Pattern pattern(parts);
  for (std::size_t i = 0; i < parts.size(); ++i) pattern.words[i].form = parts[i].text("form");
  return pattern;
}

Correspondence::Correspondence(const Record& record)
    : lemma(record.text("lemma")),
      language(record.text("language")),
      source(is_word(record) ? single_word(lemma, record.tree("features"))
                             : Pattern(record.parts("source"))),
      target(is_word(record) ? single_word(record.text("target"), record.tree("target_features"))
                             : target_pattern(record)) {}

std::optional<std::size_t> Correspondence::partner_of(std::size_t target_word) const {
  if (const auto partner = labelled(source, target.words[target_word].label)) return partner;
  if (target_word != target.head || labelled(target, source.words[source.head].label))
    return std::nullopt;
  return source.head;
}

}  // namespace lexkb
