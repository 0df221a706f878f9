// What the parsers of the alphabet and of syllabification share.
#pragma once

#include "importers/graalan/source.hpp"

namespace lexkb {

/// Adds a <context> for each `[not] ("text" | <class> | edge)` that comes next. Says if any did.
bool accept_context(Source& source, Element& owner, std::string_view side);

}  // namespace lexkb
