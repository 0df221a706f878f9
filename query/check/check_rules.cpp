#include "kb/stores/diagnosis.hpp"
#include "query/check/linker.hpp"

namespace lexkb {

void check_rules(Linker& linker) {
  for (const std::string& name : unused_rules(linker.stores))
    linker.unused("rule", concat("rule ", quote(name)), "no entry has this rule");
}

}  // namespace lexkb
