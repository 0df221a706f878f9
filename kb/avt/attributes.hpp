// Small tools for the attributes of a tree.
#pragma once

#include <algorithm>
#include <string>
#include <unordered_set>
#include <vector>

#include "lexkb/avt.hpp"

namespace lexkb {

/// These two compare names, and not what stands below.
inline bool has_value(const Attribute& attribute, const Value& value) {
  return std::ranges::count(attribute.values(), value.name, &Value::name) > 0;
}

inline bool overlap(const Attribute& left, const Attribute& right) {
  return std::ranges::any_of(left.values(), [&](const Value& v) { return has_value(right, v); });
}

/// The same values under another name, and indexed.
inline Attribute renamed(const Attribute& attribute, const std::string& name) {
  return {name, {attribute.values().begin(), attribute.values().end()}};
}

/// Visits each attribute once, however often it is shared.
template <class Visit>
void for_each_attribute(const Avt& tree, Visit visit) {
  std::unordered_set<Avt> seen;
  for (std::vector<Avt> pending{tree}; !pending.empty();) {
    const Avt next = std::move(pending.back());
    pending.pop_back();
    for (const Attribute& attribute : next.attributes()) {
      visit(attribute);
      for (const Value& value : attribute.values()) {
        if (!value.below.is_true() && seen.insert(value.below).second)
          pending.push_back(value.below);
      }
    }
  }
}

}  // namespace lexkb
