#include "lexkb/algebra.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/io/items.hpp"

namespace lexkb::cli {
namespace {

void run_count(const Arguments& arguments, Output& out) {
  Items trees(arguments.operands, [&] { out.flush(); });
  while (const auto text = trees.next()) out << count_ecs(Avt::parse(*text)).to_string() << '\n';
}

}  // namespace

Command avt_command() {
  return {.name = "avt",
          .summary = "Compute on attribute value trees",
          .example = "lexkb avt count '[number: singular, plural]'",
          .operations = {{.name = "count",
                          .summary = "The number of exclusive combinations",
                          .operands = {{"TREE", "A tree, or - for a tree a line"}},
                          .example = "lexkb avt count '[number: singular, plural]'",
                          .run = run_count}}};
}

}  // namespace lexkb::cli
