#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>

#include <unistd.h>

#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"

namespace lexkb::cli {
namespace {

constexpr std::uint64_t kUsualPort = 8539;
constexpr std::uint64_t kLastPort = 65535;

/// Beside this program's real file. Where the system does not tell that, PATH is searched.
std::string server_program() {
  std::error_code unknown;
  return std::filesystem::read_symlink("/proc/self/exe", unknown).replace_filename("lexkb-serve");
}

void run_serve(const Arguments& arguments, Output& /*out*/) {
  const std::uint64_t number = number_of(arguments, "--port").value_or(kUsualPort);
  if (number > kLastPort) throw UsageError("--port takes a number from 0 to 65535");
  std::string program = server_program();
  std::string kb = arguments.operands[0];
  std::string port = std::to_string(number);
  std::string mode = arguments.has("--edit") ? "edit" : "read";
  const std::array<char*, 5> words{program.data(), kb.data(), port.data(), mode.data(), nullptr};
  execvp(program.c_str(), words.data());
  throw Error(program + ": cannot start the server: " + std::strerror(errno) +
              "; it is built and installed beside lexkb");
}

}  // namespace

Command serve_command() {
  return {
      .name = "serve",
      .summary = "Search, annotate and browse in a web page",
      .details = "Prints the page's address, which only this computer can reach.",
      .operands = {kKbOperand},
      .options = {{"--port", "N", "Listen on this port, not on 8539; 0 for any that is free"},
                  {"--edit", "", "Let the page add words"}},
      .example = "lexkb serve ro.lkb --edit",
      .run = run_serve,
  };
}

}  // namespace lexkb::cli
