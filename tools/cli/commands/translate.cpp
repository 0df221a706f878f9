#include <array>

#include "lexkb/translator.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/item_answers.hpp"

namespace lexkb::cli {
namespace {

std::string_view name_of(Translation::Fit fit) {
  constexpr std::array<std::string_view, 4> kNames{"exact", "closest", "uninflected",
                                                   "untranslated"};
  return kNames.at(static_cast<std::size_t>(fit));
}

void run_translate(const Arguments& arguments, Output& out) {
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  std::optional<KnowledgeBase> target;
  if (const auto path = arguments.value("--to")) target = KnowledgeBase::open(*path);
  Translator translator = target ? Translator(kb, *target) : Translator(kb);
  const std::string into = target ? " in " + target->language() : "";

  answer_each_item(arguments, out, [&](std::string_view text, Columns& columns, JsonLines& json) {
    const std::vector<Translation> translations = translator.translate(text);
    if (translations.empty()) report(quote(text) + " has no correspondence" + into);
    for (const Translation& each : translations) {
      const std::string tree = each.features.is_true() ? "" : each.features.to_string();
      if (arguments.style == Style::kJson) {
        json.add(Json::object({{"word", text},
                               {"source_lemma", each.source_lemma},
                               {"language", each.language},
                               {"form", each.form},
                               {"lemma", each.lemma},
                               {"features", each.features.to_string()},
                               {"pairs", pairs_json(each.features)},
                               {"fit", name_of(each.fit)}}));
      } else if (arguments.style == Style::kTsv) {
        out << Field{text} << '\t' << Field{each.source_lemma} << '\t' << Field{each.language}
            << '\t' << Field{each.form} << '\t' << Field{each.lemma} << '\t' << Field{tree} << '\t'
            << name_of(each.fit) << '\n';
      } else {
        const bool is_exact = each.fit == Translation::Fit::kExact;
        columns.add({text, each.source_lemma, each.language,
                     is_exact ? each.form : each.form + " (" + std::string(name_of(each.fit)) + ")",
                     tree});
      }
    }
  });
}

}  // namespace

Command translate_command() {
  return {
      .name = "translate",
      .summary = "Show what a word or an expression is in other languages",
      .details =
          "A translation's fit is exact, closest (no form has all the features), uninflected\n"
          "(OTHER lacks a lemma) or untranslated (a variable word has no correspondence).\n"
          "A TSV row is word, source lemma, language, form, lemma, tree, fit.",
      .operands = {kKbOperand,
                   {"WORD", "Any form of a word or expression, or - for one a line",
                    Times::kAtLeastOnce}},
      .options = {{"--to", "OTHER", "The target's knowledge base, in which to inflect to match"}},
      .example = "lexkb translate ro.lkb ploile",
      .run = run_translate,
  };
}

}  // namespace lexkb::cli
