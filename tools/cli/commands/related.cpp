#include <algorithm>

#include "lexkb/dictionary.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/io/items.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

/// A line for each relation.
void write_lists(std::span<const RelatedWord> words, std::string_view indent, Output& out) {
  std::vector<std::pair<std::string_view, std::vector<std::string>>> lists;
  for (const RelatedWord& word : words) {
    auto list =
        std::ranges::find_if(lists, [&](const auto& each) { return each.first == word.relation; });
    if (list == lists.end()) list = lists.insert(list, {word.relation, {}});
    list->second.push_back(word.note.empty() ? word.lemma : word.lemma + " (" + word.note + ")");
  }
  for (const auto& [relation, lemmas] : lists)
    out << indent << relation << ": " << Field{join(lemmas, ", ")} << '\n';
}

void write_article(const Article& article, Output& out) {
  out << Field{article.lemma};
  if (!article.features.is_true()) out << ": " << Field{Wording().describe(article.features)};
  out << '\n';
  if (const Etymology& origin = article.etymology; !origin.form.empty()) {
    out << "  from " << Field{origin.language} << ' ' << Field{origin.form};
    out << Field{origin.transliteration.empty() ? "" : " (" + origin.transliteration + ")"} << '\n';
  }
  std::vector<std::string> morphemes;
  for (const Morpheme& each : article.morphemes)
    morphemes.push_back(each.kind.empty() ? each.text : each.text + " (" + each.kind + ")");
  if (!morphemes.empty()) out << "  " << Field{join(morphemes, " + ")} << '\n';
  std::size_t number = 0;
  for (const Sense& sense : article.senses) {
    const bool has_title = article.senses.size() > 1 || !sense.gloss.empty();
    if (has_title) {
      out << "  " << std::to_string(++number) << (sense.gloss.empty() ? "." : ". ")
          << Field{sense.gloss} << '\n';
    }
    write_lists(sense.related, has_title ? "     " : "  ", out);
  }
  write_lists(article.implied, article.senses.empty() ? "  " : "  also ", out);
}

void write_rows(std::string_view word, const Article& article, Output& out) {
  const auto write = [&](std::span<const RelatedWord> words, std::string_view gloss) {
    for (const RelatedWord& each : words) {
      out << Field{word} << '\t' << Field{article.lemma} << '\t' << each.relation << '\t'
          << Field{each.lemma} << '\t' << Field{gloss} << '\n';
    }
  };
  for (const Sense& sense : article.senses) write(sense.related, sense.gloss);
  write(article.implied, "");
}

Json json_of(std::span<const RelatedWord> words) {
  Json list = Json::array();
  for (const RelatedWord& each : words)
    list.push(
        Json::object({{"relation", each.relation}, {"lemma", each.lemma}, {"note", each.note}}));
  return list;
}

Json json_of(const Article& article) {
  Json senses = Json::array();
  for (const Sense& sense : article.senses)
    senses.push(Json::object({{"gloss", sense.gloss}, {"related", json_of(sense.related)}}));
  Json morphemes = Json::array();
  for (const Morpheme& each : article.morphemes)
    morphemes.push(Json::object({{"text", each.text}, {"kind", each.kind}, {"gloss", each.gloss}}));
  const Etymology& origin = article.etymology;
  return Json::object({{"lemma", article.lemma},
                       {"features", article.features.to_string()},
                       {"senses", senses},
                       {"implied", json_of(article.implied)},
                       {"etymology", Json::object({{"language", origin.language},
                                                   {"form", origin.form},
                                                   {"transliteration", origin.transliteration}})},
                       {"morphemes", morphemes}});
}

void run_related(const Arguments& arguments, Output& out) {
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  JsonLines json(out);
  Items words(arguments.operands_from(1), [&] { out.flush(); });
  while (const std::optional<std::string_view> word = words.next()) {
    const std::vector<Article> articles = find_articles(kb, *word);
    if (arguments.style == Style::kJson) {
      Json list = Json::array();
      for (const Article& article : articles) list.push(json_of(article));
      json.add(Json::object({{"word", *word}, {"articles", list}}));
      continue;
    }
    const bool is_tsv = arguments.style == Style::kTsv;
    if (articles.empty()) out << Field{*word} << (is_tsv ? "\t\t\t\t\n" : ": nothing is known\n");
    for (const Article& article : articles)
      is_tsv ? write_rows(*word, article, out) : write_article(article, out);
  }
  if (arguments.style == Style::kJson) json.finish();
}

}  // namespace

Command related_command() {
  return {
      .name = "related",
      .summary = "Show a word's senses, synonyms and other relations, and its origin",
      .details =
          "Any form of a word or of an expression will do.\n"
          "A TSV row is word, lemma, relation, related lemma, gloss.",
      .operands = {kKbOperand,
                   {"WORD", "A word, or - for a word a line from standard input",
                    Times::kAtLeastOnce}},
      .example = "lexkb related ro.lkb caldele",
      .run = run_related,
  };
}

}  // namespace lexkb::cli
