// What stands behind the handles of lexkb/avt.hpp, for the code that cannot afford a call a field.
#pragma once

#include "kb/avt/sketch.hpp"

namespace lexkb {

struct Attribute::Node {
  std::string name;
  std::vector<Value> values;
  bool indexed = true;
  std::optional<Sketch> sketch;
  std::size_t depth = 1;
  std::uint64_t size = 0;
  std::uint64_t hash = 0;
};

struct Avt::Node {
  std::vector<Attribute> attributes;

  /// In the order of their names' numbers. Empty unless the tree is flat, and all have one.
  std::vector<Sketch> sketches;
  bool flat = false;  ///< Nothing is below any value, and no attribute comes twice.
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
