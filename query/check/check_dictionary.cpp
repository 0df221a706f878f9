#include "kb/text/unicode.hpp"
#include "query/check/linker.hpp"
#include "query/check/well_formed_records.hpp"
#include "query/expressions/pattern.hpp"

namespace lexkb {
namespace {

void check_expression(Linker& linker, const Record& expression) {
  const std::string place = expression.where();
  linker.use_categories(expression.tree("features"), place);
  for (const Record& word : expression.parts("word")) {
    linker.use_categories(word.tree("features"), place);
    if (word.has("form")) linker.use_form(word.text("form"), place);
    if (word.has("lemma")) linker.use_lemma(word.text("lemma"), word.tree("features"), place);
  }
}

}  // namespace

void require_well_formed_dictionary(const Record& record) {
  if (record.shape->element == "expression" && Pattern(record.parts("word")).words.size() < 2)
    fail("an expression has two words or more");
  if (record.shape->element != "article" || record.parts("segment").empty()) return;
  std::string spelled;
  for (const Record& segment : record.parts("segment")) spelled += segment.text("morpheme");
  if (to_lower(spelled) != to_lower(record.text("lemma")))
    fail("the morphemes spell ", quote(spelled), ", not ", quote(record.text("lemma")));
}

void check_dictionary(Linker& linker) {
  std::set<std::string> expressions;
  linker.records.for_each("expressions", [&](const Record& expression) {
    expressions.insert(expression.text("lemma"));
    check_expression(linker, expression);
  });
  const auto use = [&](const std::string& lemma, const Avt& features, const std::string& place) {
    if (!expressions.contains(lemma)) linker.use_lemma(lemma, features, place);
  };

  const std::vector<Record> morphemes = linker.records.all("morphemes");
  std::map<std::string, bool> is_used;
  for (const Record& morpheme : morphemes) {
    is_used.emplace(morpheme.text("text"), false);
    linker.use_letters(morpheme.text("text"), morpheme.where());
  }
  linker.records.for_each("articles", [&](const Record& article) {
    const std::string place = article.where();
    use(article.text("lemma"), article.tree("features"), place);
    for (const Record& sense : article.parts("sense")) {
      for (const Record& relation : sense.parts("relation"))
        use(relation.text("target"), {}, place);
    }
    for (const Record& segment : article.parts("segment")) {
      const std::string& text = segment.text("morpheme");
      if (is_used.contains(text)) {
        is_used[text] = true;
      } else {
        linker.fault("morpheme", place, concat("the lexicon lacks the morpheme ", quote(text)));
      }
    }
  });
  for (const Record& morpheme : morphemes) {
    if (!is_used[morpheme.text("text")]) {
      linker.unused("morpheme", morpheme.where(),
                    concat("no entry has the morpheme ", quote(morpheme.text("text"))));
    }
  }
}

}  // namespace lexkb
