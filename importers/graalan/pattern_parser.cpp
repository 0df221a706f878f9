#include "importers/graalan/parsers.hpp"

namespace lexkb {
namespace {

bool at_pattern_word(Source& source) {
  const std::size_t start = source.offset();
  source.accept_label_definition();
  const bool found = source.at_text() || source.at_word("Lemma") || source.at_word("Any");
  source.seek(start);
  return found;
}

}  // namespace

void parse_pattern(Source& source, Element& owner, std::string_view element) {
  do {
    Element& word = owner.add(source.element(element));
    word.set("label", source.accept_label_definition());
    if (source.accept_word("Lemma")) {
      word.set("lemma", source.word("a lemma"));
    } else if (source.at_text()) {
      word.set("form", source.word("a word"));
    } else if (!source.accept_word("Any")) {
      source.fail_expecting(R"(a word: "form", Lemma "lemma" or Any)");
    }
    word.set("features", source.tree_text());
    if (source.peek() != '@') continue;
    word.set("relation", source.name_between('@', '@'));
    source.expect_word("of");
    word.set("governor", source.label("the label of the governor"));
  } while (at_pattern_word(source));
}

}  // namespace lexkb
