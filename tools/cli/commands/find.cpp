#include "lexkb/analyzer.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/io/items.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/analysis_list.hpp"

namespace lexkb::cli {
namespace {

void run_find(const Arguments& arguments, Output& out) {
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  const Analyzer analyzer(kb);
  AnalysisList list(out, arguments.style, wording_of(arguments, kb));
  Items trees(arguments.operands_from(1), [&] { list.deliver(); });
  while (const std::optional<std::string_view> tree = trees.next()) {
    analyzer.find(TreeReader(kb).read(*tree, trees.place()),
                  [&](const Analysis& analysis) { list.add(analysis); });
  }
  list.finish();
}

}  // namespace

Command find_command() {
  return {
      .name = "find",
      .summary = "List every analysis that matches a tree",
      .details = "A TSV row is form, lemma, tree.",
      .operands = {kKbOperand,
                   {"TREE",
                    "A tree, @name for a stored one, or - for a tree a line from standard input"}},
      .options = {kLabelsOption},
      .example = "lexkb find ro.lkb '[class: noun][gender: neuter][number: plural]'",
      .run = run_find,
  };
}

}  // namespace lexkb::cli
