#include "lexkb/algebra.hpp"
#include "tools/c_api/handles.hpp"

using lexkb::c_api::filling;
using lexkb::c_api::guarded;
using lexkb::c_api::required;

namespace {

using Row = lexkb_result::Row;

/// Only here is the old text overwritten, since the word that was asked for may have lain in it.
void keep_matching(lexkb_result& result, const lexkb_avt* where) {
  result.clear();
  for (const lexkb::Analysis& analysis : result.analyses) {
    if (where != nullptr && !lexkb::matches(analysis.features.tree(), where->tree)) continue;
    result.append(analysis.form, analysis.lemma, analysis.features.text(), analysis.count);
  }
}

const char* text_at(const lexkb_result* result, std::size_t index, std::size_t Row::*part) {
  return index < lexkb_result_size(result) ? &result->text[result->rows[index].*part] : nullptr;
}

}  // namespace

const lexkb::Analyzer& lexkb_result::analyzer_of(const lexkb_kb& kb) {
  // Read first, so that a refresh in between costs another Analyzer rather than leave a stale one.
  const std::uint64_t current = kb.generation;
  if (!analyzer || generation != current) {
    analyzer = lexkb::Analyzer(kb.base);
    generation = current;
  }
  return *analyzer;
}

void lexkb_result::clear() {
  rows.clear();
  text.clear();
}

void lexkb_result::append(lexkb::Spelling form, std::string_view lemma, std::string_view features,
                          std::uint64_t count) {
  const auto store = [this](std::string_view start, std::string_view end = {}) {
    const std::size_t offset = text.size();
    text.append(start).append(end).push_back('\0');
    return offset;
  };
  rows.push_back({store(form.stem, form.ending), store(lemma), store(features), count});
}

lexkb_result* lexkb_result_new(char** error) {
  return guarded(error, [] { return new lexkb_result; });
}

void lexkb_result_free(lexkb_result* result) { delete result; }

int lexkb_lookup(const lexkb_kb* kb, const char* word, const lexkb_avt* where, lexkb_result* result,
                 char** error) {
  return filling(result, error, [&] {
    const auto& analyzer = required(result, "result")->analyzer_of(*required(kb, "kb"));
    analyzer.lookup(required(word, "word"), result->analyses);
    keep_matching(*result, where);
  });
}

int lexkb_inflect(const lexkb_kb* kb, const char* lemma, const lexkb_avt* where,
                  lexkb_result* result, char** error) {
  return filling(result, error, [&] {
    const auto& analyzer = required(result, "result")->analyzer_of(*required(kb, "kb"));
    analyzer.inflect(required(lemma, "lemma"), result->analyses);
    keep_matching(*result, where);
  });
}

size_t lexkb_result_size(const lexkb_result* result) {
  return result == nullptr ? 0 : result->rows.size();
}

const char* lexkb_result_form(const lexkb_result* result, size_t index) {
  return text_at(result, index, &Row::form);
}

const char* lexkb_result_lemma(const lexkb_result* result, size_t index) {
  return text_at(result, index, &Row::lemma);
}

const char* lexkb_result_features(const lexkb_result* result, size_t index) {
  return text_at(result, index, &Row::features);
}

uint64_t lexkb_result_count(const lexkb_result* result, size_t index) {
  return index < lexkb_result_size(result) ? result->rows[index].count : 0;
}
