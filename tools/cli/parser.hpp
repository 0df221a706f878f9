#pragma once

#include "tools/cli/command.hpp"

namespace lexkb::cli {

/// Reads the words that follow the command's name. Nothing if they ask for help.
/// Throws UsageError.
std::optional<Arguments> parse_arguments(const Command& command,
                                         std::span<const std::string> words);

}  // namespace lexkb::cli
