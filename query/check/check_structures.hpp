#pragma once

#include "kb/stores/stores.hpp"

namespace lexkb {

class Linker;

/// Throws Error, with a place, for a hierarchy that is not bounded complete, and for a named
/// structure or a part of the tree adjoining grammar that cannot be read under it.
void require_sound_structures(Stores& stores);

/// Reports the same.
void check_structures(Linker& linker);

}  // namespace lexkb
