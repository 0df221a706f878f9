// Files out. These functions are in the library lexkb::importers.
#pragma once

#include <filesystem>
#include <iosfwd>
#include <string_view>
#include <vector>

#include "lexkb/knowledge_base.hpp"

namespace lexkb {

/// The formats that `export_analyses` writes.
LEXKB_API std::vector<std::string_view> export_formats();

/// Writes every analysis, a line each. The caller checks the stream for a failed write.
LEXKB_API void export_analyses(const KnowledgeBase& kb, std::string_view format, std::ostream& out);

/// Writes the XML sections into a folder, which is made if need be, and returns their paths.
/// Importing them gives the same knowledge base.
LEXKB_API std::vector<std::filesystem::path> export_sections(const KnowledgeBase& kb,
                                                             const std::filesystem::path& folder);

}  // namespace lexkb
