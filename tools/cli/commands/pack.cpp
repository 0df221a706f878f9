#include "lexkb/pack.hpp"

#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

void run_pack(const Arguments& arguments, Output& out) {
  const std::string& file = arguments.operands[1];
  pack(open_for_copying(arguments.operands[0]), file);
  const std::uintmax_t bytes = std::filesystem::file_size(file);
  if (arguments.style == Style::kJson) {
    out << Json::object({{"file", file}, {"bytes", bytes}}).text() << '\n';
  } else if (arguments.style == Style::kTsv) {
    out << Field{file} << '\t' << std::to_string(bytes) << '\n';
  } else {
    out << visible(file) << ": " << std::to_string((bytes + 500) / 1000) << " kB\n";
  }
}

}  // namespace

Command pack_command() {
  return {
      .name = "pack",
      .summary = "Write the small read-only file that an app ships",
      .details = "It gives the same answers and has the same views. A TSV row is file, bytes.",
      .operands = {kKbOperand, {"OUT", "A new file, or an earlier packed one"}},
      .example = "lexkb pack ro.lkb ro-packed.lkb",
      .run = run_pack,
  };
}

}  // namespace lexkb::cli
