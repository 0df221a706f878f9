// The only file that includes CLI11, which is slow to compile.
#include "tools/cli/parser.hpp"

#include <algorithm>

#include <CLI/CLI.hpp>

#include "tools/cli/io/text.hpp"

namespace lexkb::cli {
namespace {

/// Operands are not declared to CLI11, which would split the tree `[case: dative, genitive]` as a
/// list. They are what it leaves over.
std::optional<Arguments> parse_options(const Command& command, std::span<const std::string> words) {
  CLI::App parser;
  parser.allow_extras();
  for (const Option& option : command.options) {
    if (option.value.empty()) {
      parser.add_flag(std::string(option.name))->disable_flag_override();
    } else {
      parser.add_option(std::string(option.name))->type_name(std::string(option.value));
    }
  }
  try {
    parser.parse(std::vector<std::string>(words.rbegin(), words.rend()));
  } catch (const CLI::CallForHelp&) {
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }

  Arguments arguments;
  arguments.operands = parser.remaining();
  for (const Option& option : command.options) {
    const std::vector<std::string>& values = parser.get_option(std::string(option.name))->results();
    if (values.empty()) continue;
    if (!option.value.empty() && values.size() > 1) {
      throw UsageError(std::string(option.name) + " is given more than once");
    }
    arguments.options[option.name] = option.value.empty() ? "" : values.front();
  }
  return arguments;
}

void refuse_unknown_options(const std::vector<std::string>& left_over) {
  for (const std::string& word : left_over) {
    if (word.size() > 1 && word.starts_with('-')) {
      throw UsageError("unknown option " + quote(word) +
                       " (write -- before operands that begin with a dash)");
    }
  }
}

void check_operand_count(const Command& command, const std::vector<std::string>& given) {
  std::size_t required = 0;
  for (const Operand& operand : command.operands) {
    if (operand.is_required() && ++required > given.size()) {
      throw UsageError(std::string(operand.name) + " is missing");
    }
  }
  const std::size_t most = command.operands.size();
  if (given.size() > most && std::ranges::none_of(command.operands, &Operand::repeats)) {
    throw UsageError("unexpected operand " + quote(given[most]));
  }
}

Style style_of(const Arguments& arguments) {
  if (!arguments.has("--json")) return arguments.has("--tsv") ? Style::kTsv : Style::kPeople;
  if (arguments.has("--tsv")) throw UsageError("--tsv and --json exclude each other");
  return Style::kJson;
}

}  // namespace

std::optional<Arguments> parse_arguments(const Command& command,
                                         std::span<const std::string> words) {
  const auto mark = std::ranges::find(words, "--");
  std::optional<Arguments> arguments = parse_options(command, {words.begin(), mark});
  if (!arguments) return std::nullopt;
  refuse_unknown_options(arguments->operands);
  if (mark != words.end())
    arguments->operands.insert(arguments->operands.end(), mark + 1, words.end());
  check_operand_count(command, arguments->operands);
  arguments->style = style_of(*arguments);
  return arguments;
}

}  // namespace lexkb::cli
