#include "lexkb/algebra.hpp"
#include "lexkb/analyzer.hpp"
#include "lexkb/guesser.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/io/items.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/analysis_list.hpp"

namespace lexkb::cli {
namespace {

void run_lookup(const Arguments& arguments, Output& out) {
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  const Analyzer analyzer(kb);
  const Avt where = where_of(arguments, TreeReader(kb));
  std::optional<Filter> filter;
  if (!where.is_true()) filter.emplace(analyzer, where);

  AnalysisList list(out, arguments.style, wording_of(arguments, kb));
  Items words(arguments.operands_from(1), [&] { list.deliver(); });
  const bool merging = arguments.has("--merge");
  const bool loose = arguments.has("--loose");
  const bool guessing = arguments.has("--guess");
  std::optional<Guesser> guesser;
  std::vector<Analysis> analyses;
  while (const std::optional<std::string_view> word = words.next()) {
    if (loose) {
      analyses = analyzer.lookup_loosely(*word);
    } else {
      analyzer.lookup(*word, analyses);
    }
    if (guessing && analyses.empty()) {
      if (!guesser) guesser.emplace(analyzer);
      std::vector<Guess> guesses = guesser->guess(*word);
      std::erase_if(guesses,
                    [&](const Guess& each) { return !matches(each.features.tree(), where); });
      list.add(*word, guesses);
      continue;
    }
    if (filter)
      std::erase_if(analyses, [&](const Analysis& each) { return !filter->accepts(each); });
    merging ? list.add(*word, merge(analyses)) : list.add(*word, analyses);
  }
  list.finish();
}

}  // namespace

Command lookup_command() {
  return {
      .name = "lookup",
      .summary = "Show the analyses of words",
      .details =
          "A word that is not found as it is spelled is tried with the language's equivalent\n"
          "letters, then in lower case. A TSV row is word, lemma, tree; the last two are empty\n"
          "for a word without analyses. The tree of a guess ends in [guess: yes].",
      .operands = {kKbOperand, kWordsOperand},
      .options = {kWhereOption,
                  {"--loose", "", "Ignore case and diacritics"},
                  {"--guess", "", "Give a word without analyses a few likely ones, best first"},
                  {"--merge", "", "Unite a word's analyses into one tree for each lemma"},
                  kLabelsOption},
      .example =
          "lexkb lookup ro.lkb ploile\n"
          "lexkb lookup ro.lkb --tsv - < words.txt",
      .run = run_lookup,
  };
}

}  // namespace lexkb::cli
