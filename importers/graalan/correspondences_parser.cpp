#include "importers/graalan/parsers.hpp"
#include "query/translation/correspondence.hpp"

namespace lexkb {
namespace {

void parse_direction(Source& source, Element& record) {
  if (source.accept("->")) {
    record.set("direction", "forward");
  } else if (source.accept("<-")) {
    record.set("direction", "backward");
  } else if (!source.accept("=")) {
    source.fail_expecting("=, -> or <-");
  }
}

void parse_words(Source& source, Element word, Element& section) {
  word.set("lemma", source.word("a lemma"));
  word.set("features", source.tree_text());
  parse_direction(source, word);
  do {
    Element& pair = section.add(word);
    pair.set("target", source.word("a lemma of the target language"));
    pair.set("target_features", source.tree_text());
  } while (source.accept(","));
}

void parse_expression(Source& source, Element& expression) {
  parse_pattern(source, expression, "source");
  std::vector<std::string> words;
  for (const Element& word : expression.children)
    words.push_back(cited_word(word.optional("form"), word.optional("lemma")));
  expression.set("lemma", join(words, " "));
  parse_direction(source, expression);
  parse_pattern(source, expression, "target");
}

void parse_subtree(Source& source, Element& subtree) {
  const std::string features = source.tree_text();
  if (features.empty()) source.fail_expecting("a tree");
  subtree.set("features", features);
  parse_direction(source, subtree);
  const std::string target = source.tree_text();
  subtree.set("target_features", target);
  if (target.empty() && !source.accept_word("Nothing")) parse_pattern(source, subtree, "target");
}

}  // namespace

void parse_correspondences(Source& source) {
  if (source.header.target_language.empty()) source.fail_expecting("Target language");
  while (!source.section_ends()) {
    Element& section = source.document("correspondences");
    Element record = source.element("word");
    record.set("language", source.header.target_language);
    if (source.accept_word("Word")) {
      parse_words(source, std::move(record), section);
    } else if (source.accept_word("Expression")) {
      record.name = "expression";
      parse_expression(source, section.add(std::move(record)));
    } else if (source.accept_word("Subtree")) {
      record.name = "subtree";
      parse_subtree(source, section.add(std::move(record)));
    } else {
      source.fail_expecting("Word, Expression or Subtree");
    }
  }
}

}  // namespace lexkb
