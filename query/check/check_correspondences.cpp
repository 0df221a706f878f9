// PLACEHOLDER
#include "query/check/linker.hpp"
#include "query/check/well_formed_records.hpp"
namespace lexkb {
void check_correspondences(Linker&) {}
void require_well_formed_correspondence(const Record&) {}
}  // namespace lexkb
