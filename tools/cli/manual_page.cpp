#include "lexkb/knowledge_base.hpp"
#include "tools/cli/help.hpp"

namespace lexkb::cli {
namespace {

/// Whole lines of text, in which roff finds no request and no escape.
std::string roff(std::string_view text) {
  std::string lines = "\\&";
  for (const char c : text) {
    if (c == '\\') {
      lines += "\\e";
    } else if (c == '-') {
      lines += "\\-";
    } else if (c == '\'') {
      lines += "\\(aq";
    } else {
      lines += c;
    }
    if (c == '\n') lines += "\\&";
  }
  return lines + '\n';
}

void write_item(std::string_view term, std::string_view meaning, Output& out) {
  out << ".TP\n" << roff(term) << roff(meaning);
}

void write_command(const Command& command, const std::string& path, Output& out) {
  out << ".SS " << path << '\n'
      << roff(std::string(command.summary) + '.') << ".PP\n"
      << roff(usage_line(command, path));
  if (!command.details.empty()) out << ".PP\n" << roff(command.details);
  for (const Operand& operand : command.operands) write_item(operand.name, operand.help, out);
  for (const Option& option : command.options)
    write_item(std::string(option.name).append(" ").append(option.value), option.help, out);
  out << ".PP\n.EX\n" << roff(command.example) << ".EE\n";
  for (const Command& operation : command.operations)
    write_command(operation, path + ' ' + std::string(operation.name), out);
}

}  // namespace

void write_manual_page(const Command& program, Output& out) {
  out << ".\\\" -*- coding: UTF-8 -*-\n.TH LEXKB 1 \"\" \"lexkb " << version() << "\"\n"
      << ".SH NAME\nlexkb \\- " << program.summary << '\n'
      << ".SH SYNOPSIS\n.B lexkb\n.I COMMAND\n[\\fIOPERAND\\fR...] [\\fIOPTION\\fR...]\n"
      << ".SH DESCRIPTION\n"
      << roff(program.details) << ".PP\n"
      << roff(
             "The output is for people. Every command takes --tsv and --json, for programs, and "
             "--help.")
      << ".SH COMMANDS\n";
  for (const Command& command : program.operations)
    write_command(command, "lexkb " + std::string(command.name), out);
}

}  // namespace lexkb::cli
