#include "tools/cli/help.hpp"

#include "tools/cli/show/columns.hpp"

namespace lexkb::cli {
namespace {

void write_operations(const Command& command, std::string_view path, Output& out) {
  out << "\nCommands (see `" << path << " COMMAND --help`):\n";
  Columns columns(out);
  for (const Command& operation : command.operations) {
    columns.add({"", operation.name, operation.summary});
  }
  columns.flush();
}

void write_operands_and_options(const Command& command, Output& out) {
  out << "\nOperands and options:\n";
  Columns columns(out);
  for (const Operand& operand : command.operands) columns.add({"", operand.name, operand.help});
  for (const Option& option : command.options) {
    columns.add({"", std::string(option.name).append(" ").append(option.value), option.help});
  }
  columns.add({"", "-h, --help", "Print this help"});
  columns.flush();
}

void write_example(std::string_view example, Output& out) {
  out << "\nExample:\n  ";
  for (const char c : example) {
    out << c;
    if (c == '\n') out << "  ";
  }
  out << '\n';
}

}  // namespace

std::string usage_line(const Command& command, std::string_view path) {
  std::string line = "Usage: " + std::string(path);
  if (!command.operations.empty()) return line + " COMMAND ...";
  for (const Operand& operand : command.operands) {
    const std::string name = std::string(operand.name) + (operand.repeats() ? "..." : "");
    line += operand.is_required() ? " " + name : " [" + name + "]";
  }
  return line + " [OPTION...]";
}

void write_help(const Command& command, std::string_view path, Output& out) {
  out << command.summary << ".\n\n" << usage_line(command, path) << '\n';
  if (command.operations.empty()) {
    write_operands_and_options(command, out);
  } else {
    write_operations(command, path, out);
  }
  if (!command.details.empty()) out << '\n' << command.details << '\n';
  if (!command.example.empty()) write_example(command.example, out);
}

}  // namespace lexkb::cli
