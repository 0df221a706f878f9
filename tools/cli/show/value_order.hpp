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
    learn(configurator, seen);
  }

  /// Values that neither has come last.
  [[nodiscard]] std::size_t rank(const std::string& attribute, const std::string& value) const {
    const auto found = ranks_.find({attribute, value});
    return found == ranks_.end() ? SIZE_MAX : found->second;
  }

 private:
  void learn(const Avt& tree, std::unordered_set<Attribute>& seen) {
    for (const Attribute& attribute : tree.attributes()) {
      if (!seen.insert(attribute).second) continue;
      for (const Value& value : attribute.values()) {
        ranks_.try_emplace({attribute.name(), value.name}, ranks_.size());
        learn(value.below, seen);
      }
    }
  }

  std::map<std::pair<std::string, std::string>, std::size_t> ranks_;
};

}  // namespace lexkb::cli
