// Computing on trees. A tree means its set of exclusive combinations (ECs); see docs/avt.md.
#pragma once

#include "lexkb/avt.hpp"
#include "lexkb/count.hpp"

namespace lexkb {

LEXKB_API Count count_ecs(const Avt& tree);

/// Whether some EC of `tree` contains an EC of `filter`.
LEXKB_API bool matches(const Avt& tree, const Avt& filter);

}  // namespace lexkb
