#include "kb/stores/tagging_store.hpp"

#include <utility>

namespace lexkb {

const std::string& TaggingStore::load(const Rows& rows, int column) {
  const RowId id = rows.number(column);
  const auto [found, is_new] = taggings_.try_emplace(id);
  if (is_new) {
    found->second = database_.text("SELECT pattern FROM taggings WHERE id = ?", {id}).value_or("");
    ids_.emplace(found->second, id);
  }
  return found->second;
}

std::optional<RowId> TaggingStore::save(const std::string& tagging) {
  if (tagging.empty()) return std::nullopt;
  if (const auto known = ids_.find(tagging); known != ids_.end()) return known->second;
  if (!std::exchange(has_all_, true)) {
    for (Rows rows = database_.query("SELECT pattern, id FROM taggings"); rows.next();) {
      ids_.emplace(rows.view(0), rows.number(1));
    }
  }
  const auto [found, is_new] = ids_.try_emplace(tagging);
  if (is_new) found->second = database_.insert("INSERT INTO taggings VALUES (NULL, ?)", {tagging});
  return found->second;
}

}  // namespace lexkb
