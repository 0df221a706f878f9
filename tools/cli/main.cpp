#include <algorithm>
#include <csignal>
#include <new>

#include "lexkb/knowledge_base.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/help.hpp"
#include "tools/cli/io/text.hpp"
#include "tools/cli/parser.hpp"

namespace lexkb::cli {
namespace {

enum Status : std::uint8_t { kDone = 0, kFailed = 1, kWrongUsage = 2 };

using Words = std::span<const std::string>;

Status run(Command command, const std::string& path, Words words, Output& out);

Status run_operation(const Command& command, const std::string& path, Words words, Output& out) {
  if (words.empty()) throw UsageError("COMMAND is missing");
  if (words[0] == "--help" || words[0] == "-h") {
    write_help(command, path, out);
    return kDone;
  }
  const auto found = std::ranges::find(command.operations, words[0], &Command::name);
  if (found == command.operations.end()) {
    std::vector<std::string_view> names(command.operations.size());
    std::ranges::transform(command.operations, names.begin(), &Command::name);
    throw UsageError("unknown command " + quote(words[0]) + "; there are " + join(names, ", "));
  }
  Command operation = *found;
  operation.options.insert(operation.options.end(), command.options.begin(), command.options.end());
  return run(std::move(operation), path + " " + words[0], words.subspan(1), out);
}

Status run(Command command, const std::string& path, Words words, Output& out) {
  try {
    if (!command.operations.empty()) return run_operation(command, path, words, out);
    command.options.push_back({"--tsv", "", "Print tab-separated rows, for programs"});
    command.options.push_back({"--json", "", "Print one JSON document, for programs"});
    if (const std::optional<Arguments> arguments = parse_arguments(command, words)) {
      command.run(*arguments, out);
    } else {
      write_help(command, path, out);
    }
    return kDone;
  } catch (const UsageError& error) {
    report(std::string(error.what()) + "\n" + usage_line(command, path) + "\nSee `" + path +
           " --help`.");
    return kWrongUsage;
  }
}

Status run_program(std::vector<std::string> words, Output& out) {
  if (!words.empty() && words[0] == "--version") {
    out << "lexkb " << version() << '\n';
    return kDone;
  }
  if (!words.empty() && words[0] == "--man") {
    write_manual_page(program(), out);
    return kDone;
  }
  if (!words.empty() && words[0] == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  return run(program(), "lexkb", words, out);
}

/// The answers that came before the fault are still delivered.
Status fail(Output& out, std::string_view cause) {
  out.try_flush();
  report(cause);
  return kFailed;
}

}  // namespace
}  // namespace lexkb::cli

int main(int argc, char** argv) {
  using namespace lexkb::cli;
  // A failed write is to come back as an error, and not to kill the program.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  Output out;
  try {
    const Status status = run_program({argv + std::min(argc, 1), argv + argc}, out);
    out.flush();
    return status;
  } catch (const ClosedPipe&) {
    return kDone;
  } catch (const std::bad_alloc&) {
    return fail(out, "out of memory");
  } catch (const std::exception& error) {
    return fail(out, error.what());
  }
}
