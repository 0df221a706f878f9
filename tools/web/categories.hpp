#pragma once

#include "lexkb/knowledge_base.hpp"

namespace lexkb::web {

/// The configurator. Without one, a tree of two levels: the first attribute of the analyses, and
/// under each of its values all that occurs with it.
Avt categories_of(const KnowledgeBase& kb);

}  // namespace lexkb::web
