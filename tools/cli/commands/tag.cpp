#include "tools/cli/commands/tag.hpp"

#include "lexkb/tag.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {

Command tag_command() {
  return {.name = "tag",
          .summary = "Parse and generate with a tree adjoining grammar",
          .example = "lexkb tag parse en.lkb 'the dog sleeps'",
          .operations = {tag_parse_operation(), tag_generate_operation()}};
}

}  // namespace lexkb::cli
