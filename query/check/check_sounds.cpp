// PLACEHOLDER
#include "query/check/linker.hpp"
#include "query/check/well_formed_records.hpp"
namespace lexkb {
void check_sounds(Linker&) {}
void require_well_formed_sounds(const Record&) {}
}  // namespace lexkb
