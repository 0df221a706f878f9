// For the tests that explain themselves: where they are in a tree, and which names lie below.
#pragma once

#include <optional>

#include "lexkb/avt.hpp"
#include "query/avt/diagram.hpp"

namespace lexkb {

/// The pairs on the way down from the root.
class Trail {
 public:
  void push(const Attribute& attribute, const Value& value) {
    steps_.emplace_back(&attribute, &value);
  }
  void pop() { steps_.pop_back(); }

  /// "at the top level", or "below [class: noun]".
  [[nodiscard]] std::string text() const;

 private:
  std::vector<std::pair<const Attribute*, const Value*>> steps_;
};

/// The names in each attribute that it is asked about, worked out once for each.
class NameIndex {
 public:
  NameId id(std::string_view name) { return names_.name_id(name, true); }

  /// At any depth below its values. `all` has its own name too.
  const NameSet& below(const Attribute& attribute);
  NameSet all(const Attribute& attribute);

  /// A name that the two sets have in common.
  std::optional<std::string> common(NameSet left, const NameSet& right);

 private:
  Diagram names_;
  std::unordered_map<Attribute, NameSet> below_;
};

/// "dative, genitive", cut short if there are many.
std::string list_values(const std::vector<std::string_view>& values);

}  // namespace lexkb
