#include "lexkb/paradigms.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/item_answers.hpp"

namespace lexkb::cli {
namespace {

void run_roots(const Arguments& arguments, Output& out) {
  const std::optional<std::uint64_t> min_length = number_of(arguments, "--min-length");
  if (min_length == 0) throw UsageError("--min-length must be 1 or more");
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  answer_each_item(arguments, out, [&](std::string_view lemma, Columns& columns, JsonLines& json) {
    const std::vector<Root> roots = find_roots(kb, lemma, min_length.value_or(0));
    if (roots.empty()) report("there is no lemma " + quote(lemma));
    for (const Root& root : roots) {
      if (arguments.style == Style::kJson) {
        json.add(Json::object(
            {{"root", root.text}, {"lemma", lemma}, {"forms", Json::array(root.forms)}}));
      } else if (arguments.style == Style::kTsv) {
        out << Field{root.text} << '\t' << Field{lemma} << '\n';
      } else {
        columns.add({root.text, join(root.forms, ", ")});
      }
    }
  });
}

}  // namespace

Command roots_command() {
  return {
      .name = "roots",
      .summary = "Show the roots of a lemma: the beginnings that its forms share",
      .details = "A TSV row is root, lemma.",
      .operands = {kKbOperand, kLemmasOperand},
      .options = {{"--min-length", "N",
                   "The least length of a root, in place of the knowledge base's own"}},
      .example = "lexkb roots ro.lkb veni",
      .run = run_roots,
  };
}

}  // namespace lexkb::cli
