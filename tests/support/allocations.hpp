#pragma once

#include <cstddef>

namespace lexkb {

/// How often this thread has called operator new.
std::size_t allocation_count();

}  // namespace lexkb
