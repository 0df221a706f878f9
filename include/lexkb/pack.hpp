#pragma once

#include <filesystem>

#include "lexkb/knowledge_base.hpp"

namespace lexkb {

/// Writes the small read-only file that an app ships. It gives the same answers, and has the same
/// views, but keeps neither the inflection rules nor the sources. `out` appears whole or not at
/// all. It may take the place of an earlier packed file; any other file there is an Error.
LEXKB_API void pack(const KnowledgeBase& kb, const std::filesystem::path& out);

}  // namespace lexkb
