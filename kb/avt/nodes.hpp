// What stands behind the handles of lexkb/avt.hpp, for the code that cannot afford a call a field.
#pragma once

#include "lexkb/avt.hpp"

namespace lexkb {

struct Attribute::Node {
  std::string name;
  std::vector<Value> values;
  bool indexed = true;
  std::size_t depth = 1;
  std::uint64_t size = 0;
  std::uint64_t hash = 0;
};

/// An attribute of a flat tree, boiled down so that most comparisons never read a name.
struct AttributeSketch {
  std::uint64_t name_hash = 0;
  std::uint64_t value_bits = 0;  ///< One bit for each value, chosen by its hash.
  std::size_t position = 0;
};

struct Avt::Node {
  std::vector<Attribute> attributes;

  /// Sorted by hash. Empty unless the tree is flat and no two names have the same hash.
  std::vector<AttributeSketch> sketches;
  std::size_t depth = 0;
  std::uint64_t size = 0;
  std::uint64_t hash = 0;
};

struct AvtInternals {
  /// Null for `true`. The address identifies the node for as long as the tree lives.
  static const Avt::Node* node(const Avt& tree) { return tree.node_.get(); }
  static const Attribute::Node* node(const Attribute& attribute) { return attribute.node_.get(); }
};

}  // namespace lexkb
