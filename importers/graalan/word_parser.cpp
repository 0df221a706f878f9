#include "importers/graalan/parsers.hpp"

namespace lexkb {

// PLACEHOLDER
Avt parse_word(Source& source, const Element&, const std::string&) { return source.tree(); }
bool accept_supplement(Source&) { return false; }
bool accept_labels(Source&, std::string_view) { return false; }

}  // namespace lexkb
