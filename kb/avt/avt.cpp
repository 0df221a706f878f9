#include "lexkb/avt.hpp"

#include <algorithm>
#include <limits>
#include <ostream>
#include <set>
#include <utility>

#include "kb/avt/nodes.hpp"
#include "kb/limits.hpp"
#include "kb/text/hash.hpp"
#include "kb/text/strings.hpp"

namespace lexkb {
namespace {

std::uint64_t saturating_sum(std::uint64_t left, std::uint64_t right) {
  return left + std::min(right, std::numeric_limits<std::uint64_t>::max() - left);
}

/// Empty unless every attribute has a sketch, and no two have one name.
std::vector<Sketch> sketches_of(std::span<const Attribute> attributes) {
  std::vector<Sketch> sketches;
  sketches.reserve(attributes.size());
  for (const Attribute& attribute : attributes) {
    const std::optional<Sketch>& sketch = AvtInternals::node(attribute)->sketch;
    if (!sketch) return {};
    sketches.push_back(*sketch);
  }
  std::ranges::sort(sketches, {}, &Sketch::name);
  if (std::ranges::adjacent_find(sketches, {}, &Sketch::name) != sketches.end()) return {};
  return sketches;
}

bool have_different_names(std::span<const Attribute> attributes) {
  std::set<std::string_view> names;
  return std::ranges::all_of(
      attributes, [&](const Attribute& each) { return names.insert(each.name()).second; });
}

/// Compares each pair of large subtrees once, since labels make exponential trees cheap to write.
class Comparison {
 public:
  bool same(const Avt& left, const Avt& right) {
    if (AvtInternals::node(left) == AvtInternals::node(right)) return true;
    if (left.hash() != right.hash() || left.is_true() || right.is_true()) return false;
    return std::ranges::equal(left.attributes(), right.attributes(),
                              [this](const auto& a, const auto& b) { return same(a, b); });
  }

  bool same(const Attribute& left_handle, const Attribute& right_handle) {
    const auto* left = AvtInternals::node(left_handle);
    const auto* right = AvtInternals::node(right_handle);
    if (left == right) return true;
    if (left->hash != right->hash || left->name != right->name || left->indexed != right->indexed) {
      return false;
    }
    if (left->size > kSmall && !visited_.emplace(left, right).second) return true;
    return std::ranges::equal(left->values, right->values, [this](const Value& a, const Value& b) {
      return a.name == b.name && same(a.below, b.below);
    });
  }

 private:
  static constexpr std::uint64_t kSmall = 16;
  std::set<std::pair<const void*, const void*>> visited_;
};

}  // namespace

Avt::Avt(std::vector<Attribute> attributes) {
  if (attributes.empty()) return;
  auto node = std::make_shared<Node>();
  node->hash = kHashSeed;
  for (const Attribute& attribute : attributes) {
    const auto* part = AvtInternals::node(attribute);
    node->depth = std::max(node->depth, part->depth);
    node->size = saturating_sum(node->size, part->size);
    node->hash = hash_mix(node->hash, part->hash);
  }
  if (node->depth > limits::kTreeDepth) {
    fail("the tree is nested deeper than the limit of ", limits::kTreeDepth, " levels");
  }
  if (node->depth == 1) {
    node->sketches = sketches_of(attributes);
    node->flat = !node->sketches.empty() || have_different_names(attributes);
  }
  node->attributes = std::move(attributes);
  node_ = std::move(node);
}

Avt Avt::none() {
  static const auto kFalse = std::make_shared<const Node>(Node{{}, {}, false, 0, 0, 1});
  Avt tree;
  tree.node_ = kFalse;
  return tree;
}

std::span<const Attribute> Avt::attributes() const {
  return node_ ? std::span<const Attribute>(node_->attributes) : std::span<const Attribute>();
}

const Attribute* Avt::find(std::string_view name) const {
  for (const Attribute& attribute : attributes()) {
    if (attribute.name() == name) return &attribute;
  }
  return nullptr;
}

std::size_t Avt::depth() const { return node_ ? node_->depth : 0; }
std::uint64_t Avt::size() const { return node_ ? node_->size : 0; }
std::uint64_t Avt::hash() const { return node_ ? node_->hash : 0; }

bool operator==(const Avt& left, const Avt& right) { return Comparison().same(left, right); }

std::ostream& operator<<(std::ostream& out, const Avt& tree) { return out << tree.to_string(); }

Attribute::Attribute(std::string name, std::vector<Value> values, bool indexed) {
  if (name.empty()) fail("an attribute needs a name");
  if (values.empty()) fail("the attribute ", quote(name), " needs a value");
  auto node = std::make_shared<Node>();
  node->hash = hash_mix(indexed ? kHashSeed : ~kHashSeed, name);
  for (const Value& value : values) {
    if (value.name.empty()) fail("a value of ", quote(name), " needs a name");
    if (value.below.is_false()) fail("false cannot stand below the value ", quote(value.name));
    node->depth = std::max(node->depth, value.below.depth() + 1);
    node->size = saturating_sum(node->size, saturating_sum(value.below.size(), 1));
    node->hash = hash_mix(hash_mix(node->hash, value.name), value.below.hash());
  }
  if (node->depth == 1) node->sketch = sketch_of(name, values);
  node->name = std::move(name);
  node->values = std::move(values);
  node->indexed = indexed;
  node_ = std::move(node);
}

const std::string& Attribute::name() const { return node_->name; }
std::span<const Value> Attribute::values() const { return node_->values; }
bool Attribute::indexed() const { return node_->indexed; }
std::uint64_t Attribute::hash() const { return node_->hash; }

bool operator==(const Attribute& left, const Attribute& right) {
  return Comparison().same(left, right);
}

}  // namespace lexkb
