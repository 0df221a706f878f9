#pragma once

#include <optional>
#include <unordered_map>

#include "kb/file/database.hpp"

namespace lexkb {

/// The sources' own spellings of analyses, each stored once. The empty one is NULL.
class TaggingStore {
 public:
  explicit TaggingStore(Database& database) : database_(database) {}

  /// The tagging whose id is in a column.
  const std::string& load(const Rows& rows, int column);
  std::optional<RowId> save(const std::string& tagging);

 private:
  Database& database_;
  std::unordered_map<RowId, std::string> taggings_;
  StringMap<RowId> ids_;
  bool has_all_ = false;
};

}  // namespace lexkb
