#pragma once

#include "kb/stores/stores.hpp"

namespace lexkb {

/// A well-formed configurator that all the stored analyses fit. It branches on the class, and below
/// that on an attribute such as mood where that decides which other attributes there are.
Configurator infer_configurator(Stores& stores);

}  // namespace lexkb
