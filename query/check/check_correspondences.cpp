#include <algorithm>

#include "kb/text/language.hpp"
#include "query/check/linker.hpp"
#include "query/check/well_formed_records.hpp"
#include "query/translation/correspondence.hpp"

namespace lexkb {
namespace {

/// A label that only names a governor needs no partner, unless its word would be lost.
void check_labels(Linker& linker, const Pattern& side, const Pattern& other, std::string_view name,
                  const std::string& place) {
  for (std::size_t i = 0; i < side.words.size(); ++i) {
    const PatternWord& word = side.words[i];
    const bool governs = std::ranges::any_of(
        side.words, [i](const PatternWord& below) { return below.governor == i; });
    if (word.label.empty() || (governs && !is_variable(word)) ||
        std::ranges::count(other.words, word.label, &PatternWord::label) > 0)
      continue;
    linker.fault("label", place, concat("only the ", name, " has the label ", quote(word.label)));
  }
}

void check_expression(Linker& linker, const Record& record) {
  const std::string place = record.where();
  const Correspondence pair(record);
  for (const Record& word : record.parts("source")) {
    if (word.has("form")) linker.use_form(word.text("form"), place);
    if (word.has("lemma")) linker.use_lemma(word.text("lemma"), word.tree("features"), place);
    linker.use_categories(word.tree("features"), place);
  }
  check_labels(linker, pair.source, pair.target, "source", place);
  check_labels(linker, pair.target, pair.source, "target", place);
  for (std::size_t i = 0; i < pair.target.words.size(); ++i) {
    const PatternWord& word = pair.target.words[i];
    if (is_variable(word) && word.label.empty() && !pair.partner_of(i))
      linker.fault("label", place, "a variable word of the target has no label");
  }
}

}  // namespace

void check_correspondences(Linker& linker) {
  linker.records.for_each("word_correspondences", [&](const Record& word) {
    linker.use_lemma(word.text("lemma"), word.tree("features"), word.where());
  });
  linker.records.for_each("subtree_correspondences", [&](const Record& subtree) {
    linker.use_categories(subtree.tree("features"), subtree.where());
  });
  linker.records.for_each("expression_correspondences", [&](const Record& expression) {
    try {
      require_well_formed_correspondence(expression);
    } catch (const Error&) {
      return;  // The check of all records has reported it.
    }
    check_expression(linker, expression);
  });
}

void require_well_formed_correspondence(const Record& record) {
  const std::string& language = record.text("language");
  if (const std::string code = canonical_language(language); code != language)
    fail("the language ", quote(language), " must be written ", code);
  if (record.shape->element == "word") {
    if (record.text("target").empty()) fail("the target of this word is empty");
  } else if (record.shape->element == "expression") {
    static_cast<void>(Correspondence(record));
  } else if (!record.has("features")) {
    fail("a subtree needs features");
  } else if (!record.parts("target").empty() &&
             std::ranges::count_if(target_pattern(record).words, is_variable) != 1) {
    fail("the words for a subtree need exactly one Any, which is the word translated");
  }
}

}  // namespace lexkb
