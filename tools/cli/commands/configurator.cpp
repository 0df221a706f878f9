#include "lexkb/algebra.hpp"
#include "lexkb/editor.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

Avt configurator_of(const Arguments& arguments) {
  const std::string& path = arguments.operands[0];
  if (arguments.has("--infer")) {
    Editor editor(path);
    Avt inferred = editor.infer_configurator(arguments.has("--replace"));
    editor.commit();
    return inferred;
  }
  if (arguments.has("--replace")) throw UsageError("--replace goes with --infer");
  const auto kb = KnowledgeBase::open(path);
  if (!kb.has_tree("configurator"))
    throw Error(path + ": has no configurator; --infer makes one from its words");
  return kb.tree("configurator");
}

void run_configurator(const Arguments& arguments, Output& out) {
  const Avt tree = configurator_of(arguments);
  if (arguments.style == Style::kJson) {
    out << Json::object({{"tree", tree.to_string()}}).text() << '\n';
  } else {
    out << (arguments.style == Style::kTsv ? tree.to_string() + '\n' : to_drawing(tree));
  }
}

}  // namespace

Command configurator_command() {
  return {
      .name = "configurator",
      .summary = "Show the tree of possible analyses, or infer it from the words",
      .operands = {kKbOperand},
      .options = {{"--infer", "", "Make one that all the analyses fit, and store it"},
                  {"--replace", "", "Let that take the place of a stored one"}},
      .example = "lexkb configurator ro.lkb",
      .run = run_configurator,
  };
}

}  // namespace lexkb::cli
