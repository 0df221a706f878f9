#include "tools/cli/commands.hpp"

namespace lexkb::cli {

Command program() {
  return {
      .name = "lexkb",
      .summary = "Keep a language's words, forms and rules in one SQLite file, and ask about them",
      .details =
          "Options may follow operands, and -- ends them. `lexkb --version` prints the version,\n"
          "and `lexkb --man` the man page.\n"
          "Exit status: 0 done (an unknown word included), 1 failed, 2 wrong usage.",
      .example =
          "lexkb import ro.lkb examples/romanian/*.graalan\n"
          "lexkb lookup ro.lkb ploile",
      .operations =
          {
              import_command(),       export_command(),    compile_command(),   check_command(),
              lookup_command(),       annotate_command(),  parse_command(),     generate_command(),
              tag_command(),          spell_command(),     related_command(),   inflect_command(),
              transcribe_command(),   hyphenate_command(), pronounce_command(), translate_command(),
              find_command(),         info_command(),      add_command(),       remove_command(),
              configurator_command(), gaps_command(),      roots_command(),     rule_command(),
              pack_command(),         update_command(),    serve_command(),     avt_command(),
              fs_command(),
          },
  };
}

}  // namespace lexkb::cli
