#pragma once

#include "tools/cli/command.hpp"

namespace lexkb::cli {

/// `path` is how the command is called, such as "lexkb avt count".
std::string usage_line(const Command& command, std::string_view path);
void write_help(const Command& command, std::string_view path, Output& out);

}  // namespace lexkb::cli
