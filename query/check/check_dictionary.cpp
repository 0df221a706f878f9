// PLACEHOLDER
#include "query/check/linker.hpp"
#include "query/check/well_formed_records.hpp"
namespace lexkb {
void check_dictionary(Linker&) {}
void require_well_formed_dictionary(const Record&) {}
}  // namespace lexkb
