#include <set>

#include "lexkb/analyzer.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/io/items.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/analysis_list.hpp"
#include "tools/cli/show/paradigm.hpp"

namespace lexkb::cli {
namespace {

std::string why_no_forms(std::string_view lemma, const Analyzer& analyzer) {
  if (!analyzer.inflect(lemma).empty()) return "no form of " + quote(lemma) + " matches --where";
  std::set<std::string> lemmas;
  for (const Analysis& analysis : analyzer.lookup(lemma)) lemmas.insert(quote(analysis.lemma));
  return quote(lemma) + " is not a known lemma" +
         (lemmas.empty() ? "" : "; it is a form of " + join(lemmas, " and "));
}

void run_inflect(const Arguments& arguments, Output& out) {
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  const Analyzer analyzer(kb);
  const Filter filter(analyzer, where_of(arguments, TreeReader(kb)));
  const Wording wording = wording_of(arguments, kb);

  AnalysisList list(out, arguments.style);
  std::optional<ParadigmTables> tables;
  if (arguments.style == Style::kPeople) tables.emplace(out, kb, wording);
  Items lemmas(arguments.operands_from(1), [&] { list.deliver(); });
  std::vector<Analysis> forms;
  while (const std::optional<std::string_view> lemma = lemmas.next()) {
    analyzer.inflect(*lemma, filter, forms);
    if (!tables) {
      for (const Analysis& form : forms) list.add(form);
    } else if (!forms.empty()) {
      tables->draw(forms);
    } else {
      out.flush();
      report(why_no_forms(*lemma, analyzer));
    }
  }
  list.finish();
}

}  // namespace

Command inflect_command() {
  return {
      .name = "inflect",
      .summary = "Show the paradigm of a lemma",
      .details = "A TSV row is form, lemma, tree.",
      .operands = {kKbOperand, kLemmasOperand},
      .options = {kWhereOption, kLabelsOption},
      .example =
          "lexkb inflect ro.lkb ploaie\n"
          "lexkb inflect ro.lkb cânta --where '[tense: present]' --labels ron",
      .run = run_inflect,
  };
}

}  // namespace lexkb::cli
