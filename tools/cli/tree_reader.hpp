#pragma once

#include <optional>

#include "lexkb/knowledge_base.hpp"

namespace lexkb::cli {

/// Reads a tree or an expression, or `@name` for a stored tree.
class TreeReader {
 public:
  explicit TreeReader(KnowledgeBase kb) : kb_(std::move(kb)) {}

  /// Opens the knowledge base only when a tree needs it.
  explicit TreeReader(std::optional<std::string> path) : path_(std::move(path)) {}

  /// An error begins with `place`.
  Avt read(std::string_view text, std::string_view place);

 private:
  const KnowledgeBase& kb(std::string_view need);

  std::optional<std::string> path_;
  std::optional<KnowledgeBase> kb_;
};

}  // namespace lexkb::cli
