// A command is a plain description. Parsing, help and usage errors all follow from it.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "tools/cli/io/output.hpp"

namespace lexkb::cli {

/// The command line is wrong, which is exit status 2.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

enum class Style : std::uint8_t { kPeople, kTsv, kJson };

/// A command line that fits its command: there are as many operands as that asks for.
struct Arguments {
  Style style = Style::kPeople;
  std::vector<std::string> operands;
  std::map<std::string_view, std::string> options;  ///< Those given. A flag's value is empty.

  [[nodiscard]] bool has(std::string_view option) const { return options.contains(option); }

  [[nodiscard]] std::optional<std::string> value(std::string_view option) const {
    return has(option) ? std::optional(options.at(option)) : std::nullopt;
  }

  [[nodiscard]] std::span<const std::string> operands_from(std::size_t first) const {
    return std::span(operands).subspan(first);
  }
};

enum class Times : std::uint8_t { kOnce, kAtMostOnce, kAtLeastOnce, kAny };

struct Operand {
  std::string_view name;
  std::string_view help;
  Times times = Times::kOnce;

  [[nodiscard]] bool is_required() const {
    return times == Times::kOnce || times == Times::kAtLeastOnce;
  }
  [[nodiscard]] bool repeats() const {
    return times == Times::kAtLeastOnce || times == Times::kAny;
  }
};

struct Option {
  std::string_view name;   ///< With its dashes.
  std::string_view value;  ///< What help calls the value. Empty for a flag.
  std::string_view help;
};

/// Has either `run`, or `operations` that the next argument chooses among, as in `avt count`.
/// Operations take the options of their command too, and all take --tsv, --json and --help.
struct Command {
  std::string_view name;
  std::string_view summary;
  std::string details = {};
  std::vector<Operand> operands = {};
  std::vector<Option> options = {};
  std::string_view example = {};
  void (*run)(const Arguments& arguments, Output& out) = nullptr;
  std::vector<Command> operations = {};
};

}  // namespace lexkb::cli
