#pragma once

#include "tools/cli/command.hpp"

namespace lexkb::cli {

/// `path` is how the command is called, such as "lexkb avt count".
std::string usage_line(const Command& command, std::string_view path);
void write_help(const Command& command, std::string_view path, Output& out);

/// The man page, in roff, made from the same descriptions as the help.
void write_manual_page(const Command& program, Output& out);

}  // namespace lexkb::cli
