// Whether a knowledge base is coherent.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "lexkb/knowledge_base.hpp"

namespace lexkb {

struct Finding {
  /// A fault makes the knowledge base incoherent. What is only unused does not.
  bool is_fault = true;

  /// What it is about: "letter", "category", "rule", "lemma", "message", "file", …
  std::string kind;

  /// The file and line that it came from where that is known; else its entry, rule or table.
  std::string place;
  std::string message;
};

/// What one section uses and another lacks, what is damaged, and what nothing uses. Faults come
/// first. In a damaged file, only the damage is reported.
LEXKB_API std::vector<Finding> check(const KnowledgeBase& kb);

/// The same, also for a file that is too damaged to open. Throws Error if it is missing, foreign
/// or newer, or if SQLite cannot read even its list of tables.
LEXKB_API std::vector<Finding> check(const std::filesystem::path& path);

}  // namespace lexkb
