#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <unordered_set>
#include <utility>

#include "lexkb/avt.hpp"

namespace lexkb::cli {

/// The order of each attribute's values in a table: the lemma's own first, as in a grammar, and
/// then as the configurator lists them.
class ValueOrder {
 public:
  ValueOrder(const Avt& lemma_features, const Avt& configurator) {
    std::unordered_set<Attribute> seen;
    learn(lemma_features, seen);
    // Persons stay in their order even where the lemma is a third one.
    std::erase_if(ranks_, [](const auto& rank) { return is_numeral(rank.first.second); });
    seen.clear();
    learn(configurator, seen);
  }

  /// Values that neither has come last.
  [[nodiscard]] std::size_t rank(const std::string& attribute, const std::string& value) const {
    const auto found = ranks_.find({attribute, value});
    return found == ranks_.end() ? SIZE_MAX : found->second;
  }

 private:
  static bool is_numeral(const std::string& name) {
    return name.find_first_not_of("0123456789IVX") == std::string::npos;
  }

  void learn(const Avt& tree, std::unordered_set<Attribute>& seen) {
    for (const Attribute& attribute : tree.attributes()) {
      if (!seen.insert(attribute).second) continue;
      for (const Value& value : attribute.values()) {
        ranks_.try_emplace({attribute.name(), value.name}, next_rank_++);
        learn(value.below, seen);
      }
    }
  }

  std::map<std::pair<std::string, std::string>, std::size_t> ranks_;
  std::size_t next_rank_ = 0;
};

}  // namespace lexkb::cli
