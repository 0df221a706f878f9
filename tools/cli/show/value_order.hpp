#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <unordered_set>
#include <utility>

#include "lexkb/avt.hpp"

namespace lexkb::cli {

/// The order in which a configurator lists each attribute's values: the one its linguist expects.
class ValueOrder {
 public:
  explicit ValueOrder(const Avt& configurator) {
    std::unordered_set<Attribute> seen;
    learn(configurator, seen);
  }

  /// Values that the configurator lacks come last.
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
