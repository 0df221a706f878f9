#include "importers/graalan/parsers.hpp"

namespace lexkb {

void parse_correspondences(Source& source) { source.fail_expecting("PLACEHOLDER"); }

}  // namespace lexkb
