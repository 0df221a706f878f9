// The operations of `lexkb tag` that have files of their own.
#pragma once

#include "tools/cli/command.hpp"

namespace lexkb::cli {

Command tag_parse_operation();
Command tag_generate_operation();

}  // namespace lexkb::cli
