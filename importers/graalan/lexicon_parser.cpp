#include <algorithm>
#include <array>

#include "importers/graalan/parsers.hpp"
#include "kb/records/shape.hpp"

namespace lexkb {
namespace {

/// `Synonym` for the choice "synonym" of the table's column `kind`.
std::optional<std::string_view> accept_kind(Source& source, std::string_view table) {
  const Shape& shape = shape_of(table);
  for (const std::string_view kind : shape.columns[shape.column_named("kind")].choices) {
    if (source.accept_word(concat(static_cast<char>(kind[0] - 'a' + 'A'), kind.substr(1))))
      return kind;
  }
  return std::nullopt;
}

void set_once(Source& source, Element& article, std::string_view attribute) {
  if (article.find(attribute)) source.fail(source.element(""), "the entry has this already");
  article.set(attribute, source.word("a word"));
}

bool accept_sense_part(Source& source, Element& article) {
  Element part = source.element("sense");
  if (source.accept_word("Sense")) {
    if (source.at_text())
      part.set("gloss", source.word("a gloss"))
          .set("language", source.header.exploitation_language);
    article.add(std::move(part));
    return true;
  }
  const std::optional<std::string_view> kind = accept_kind(source, "sense_relations");
  if (!kind) return false;
  if (article.children.empty() || article.children.back().name != "sense") article.add(part);
  do {
    Element& relation = article.children.back().add(source.element("relation"));
    relation.set("target", source.word("a lemma")).set("kind", *kind);
    if (source.accept("(")) {
      relation.set("note", source.word("a note"));
      source.expect(")");
    }
  } while (source.accept(","));
  return true;
}

bool accept_article_part(Source& source, Element& article) {
  constexpr std::array<std::string_view, 3> kSyllables{"euphonic", "phonetic", "morphological"};
  if (source.accept_word("Pronunciation")) {
    set_once(source, article, "pronunciation");
  } else if (source.accept_word("Syllables")) {
    set_once(source, article,
             concat(source.accept_any(kSyllables).value_or("euphonic"), "_syllables"));
  } else if (source.accept_word("Etymology")) {
    article.set("original_language", source.label("the code of a language"));
    set_once(source, article, "original_form");
    if (source.at_text()) set_once(source, article, "transliteration");
  } else if (source.accept_word("Morphemes")) {
    std::vector<Element> segments;
    do {
      Element& segment = segments.emplace_back(source.element("segment"));
      segment.set("morpheme", source.word("a morpheme"));
    } while (source.accept("+"));
    // Before the senses, so that the last sense stays open.
    const auto senses = std::ranges::find(article.children, "sense", &Element::name);
    article.children.insert(senses, segments.begin(), segments.end());
  } else {
    return accept_sense_part(source, article);
  }
  return true;
}

/// Reads what follows a headword. It becomes an article if there is any, or if that is `wanted`.
void parse_article(Source& source, Element article, bool has_forms, bool wanted = false) {
  while (accept_article_part(source, article) ? (wanted = true)
                                              : has_forms && accept_supplement(source)) {
  }
  if (wanted) source.document("articles").add(std::move(article));
}

void parse_expression(Source& source, Element article) {
  Element expression = article;
  expression.name = "expression";
  source.expect(":");
  parse_pattern(source, expression, "word");
  source.document("articles").add(std::move(expression));
  parse_article(source, std::move(article), false);
}

}  // namespace

void parse_lexicon(Source& source) {
  while (!source.section_ends()) {
    Element record = source.element("article");
    if (source.accept_word("Entry")) {
      const std::string lemma = source.word("a lemma");
      const Avt fixed = parse_word(source, record, lemma);
      record.set("lemma", lemma).set("features", fixed.is_true() ? "" : fixed.to_string());
      parse_article(source, std::move(record), true);
    } else if (const bool is_article = source.accept_word("Article");
               is_article || source.accept_word("Expression")) {
      record.set("lemma", source.word("a lemma"));
      record.set("features", source.tree_text());
      is_article ? parse_article(source, std::move(record), false, true)
                 : parse_expression(source, std::move(record));
    } else if (const std::optional<std::string_view> kind = accept_kind(source, "morphemes")) {
      record.name = "morpheme";
      record.set("text", source.word("a morpheme")).set("kind", *kind);
      if (source.at_text()) record.set("gloss", source.word("a gloss"));
      source.document("articles").add(std::move(record));
    } else if (!accept_labels(source, "wordlist")) {
      source.fail_expecting(
          "Entry, Article, Expression, a morpheme such as Prefix, or a part of an entry");
    }
  }
}

}  // namespace lexkb
