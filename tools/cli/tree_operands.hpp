#pragma once

#include <functional>
#include <span>

#include "lexkb/avt.hpp"
#include "tools/cli/command.hpp"

namespace lexkb::cli {

inline constexpr Option kKbOption{"--kb", "KB", "The knowledge base for @name and ~"};

/// Calls `visit` with the trees that the operands give. Each `-` takes a line of standard input,
/// and with any `-` that goes on until the input ends.
void for_each_tree_tuple(const Arguments& arguments, std::span<const std::string> operands,
                         Output& out, const std::function<void(std::span<const Avt>)>& visit);

}  // namespace lexkb::cli
