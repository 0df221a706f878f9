// Whether a knowledge base is coherent.
#pragma once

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
/// first. Only `KnowledgeBase::open` can refuse a file before this sees it.
LEXKB_API std::vector<Finding> check(const KnowledgeBase& kb);

}  // namespace lexkb
