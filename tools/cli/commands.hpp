// Each command is defined in the file of its name under commands/, and listed in commands.cpp.
#pragma once

#include "tools/cli/command.hpp"

namespace lexkb::cli {

/// The command `lexkb`, whose operations are all the others.
Command program();

Command export_command();
Command find_command();
Command import_command();
Command inflect_command();
Command info_command();
Command add_command();
Command remove_command();
Command configurator_command();
Command gaps_command();
Command roots_command();
Command pack_command();
Command update_command();
Command avt_command();
Command lookup_command();
Command annotate_command();
Command spell_command();
Command serve_command();
Command compile_command();
Command check_command();
Command transcribe_command();
Command hyphenate_command();
Command pronounce_command();
Command related_command();
Command translate_command();
Command rule_command();
Command parse_command();
Command generate_command();
Command fs_command();
Command tag_command();

}  // namespace lexkb::cli
