#include "lexkb/editor.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"

namespace lexkb::cli {
namespace {

void run_update(const Arguments& arguments, Output& out) {
  Editor(arguments.operands[0]).commit();
  if (arguments.style == Style::kJson) out << "{}\n";
}

}  // namespace

Command update_command() {
  return {
      .name = "update",
      .summary = "Carry out the edits made in SQL, and bring the lookup index up to date",
      .details = "Every command that writes the file does this too.",
      .operands = {kKbOperand},
      .example = "lexkb update ro.lkb",
      .run = run_update,
  };
}

}  // namespace lexkb::cli
