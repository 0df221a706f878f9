#include "importers/graalan/parsers.hpp"

namespace lexkb {

void parse_inflection(Source& source) { source.fail_expecting("PLACEHOLDER"); }

}  // namespace lexkb
