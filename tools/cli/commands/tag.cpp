#include "tools/cli/commands/tag.hpp"

#include "lexkb/tag.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

void run_tag_show(const Arguments& arguments, Output& out) {
  const TagGrammar grammar(KnowledgeBase::open(arguments.operands[0]));
  const std::string text =
      grammar.to_string(arguments.operands.size() > 1 ? arguments.operands[1] : "");
  if (arguments.style == Style::kJson) {
    out << Json(text).text() << '\n';
  } else {
    out << text;
  }
}

Command tag_show_operation() {
  return {
      .name = "show",
      .summary = "Print elementary trees, with their top and bottom structures",
      .operands = {kKbOperand, {"NAME", "A tree or a family; without it, all", Times::kAtMostOnce}},
      .example = "lexkb tag show en.lkb transitive",
      .run = run_tag_show};
}

}  // namespace

Command tag_command() {
  return {.name = "tag",
          .summary = "Parse and generate with a tree adjoining grammar",
          .example = "lexkb tag parse en.lkb 'the dog sleeps'",
          .operations = {tag_parse_operation(), tag_generate_operation(), tag_show_operation()}};
}

}  // namespace lexkb::cli
