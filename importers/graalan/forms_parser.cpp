#include "importers/graalan/parsers.hpp"

namespace lexkb {

void parse_forms(Source& source) { source.fail_expecting("PLACEHOLDER"); }

}  // namespace lexkb
