#include "lexkb/import.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

void run_compile(const Arguments& arguments, Output& out) {
  const std::optional<std::string> folder = arguments.value("--out");
  if (!folder) throw UsageError("name a folder for the XML with --out");
  JsonLines json(out);
  for (const std::filesystem::path& path :
       compile_files({arguments.operands.begin(), arguments.operands.end()}, *folder,
                     arguments.value("--encoding").value_or(""))) {
    if (arguments.style == Style::kJson) {
      json.add(path.string());
    } else {
      out << Field{path.string()} << '\n';
    }
  }
  if (arguments.style == Style::kJson) json.finish();
}

}  // namespace

Command compile_command() {
  return {
      .name = "compile",
      .summary = "Turn GRAALAN text into XML sections",
      .details = "Prints the files that it wrote. `import` reads GRAALAN text without this step.",
      .operands = {{"FILE", "A .graalan file, or - for standard input", Times::kAtLeastOnce}},
      .options = {{"--out", "DIR", "The folder for the XML files"},
                  {"--encoding", "NAME", "The code page of files that are not Unicode"}},
      .example = "lexkb compile examples/romanian/*.graalan --out sections",
      .run = run_compile,
  };
}

}  // namespace lexkb::cli
