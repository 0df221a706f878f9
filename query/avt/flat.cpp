#include "query/avt/flat.hpp"

#include <utility>

#include "kb/avt/nodes.hpp"
#include "query/avt/set_algebra.hpp"

namespace lexkb {
namespace {

bool share_a_value(const Attribute& left, const Attribute& right) {
  for (const Value& one : AvtInternals::node(left)->values) {
    for (const Value& other : AvtInternals::node(right)->values) {
      if (one.name == other.name) return true;
    }
  }
  return false;
}

/// Whether the attributes that both have share a value, and `right` has no others unless it may.
std::optional<bool> agree(const Avt& left_tree, const Avt& right_tree, bool may_have_others) {
  // Past this size comparing each value with each is slower than the diagram.
  constexpr std::uint64_t kLargest = 256;
  const auto* left = AvtInternals::node(left_tree);
  const auto* right = AvtInternals::node(right_tree);
  if (left == nullptr || right == nullptr || left->sketches.empty() || right->sketches.empty() ||
      std::max(left->size, right->size) > kLargest) {
    return std::nullopt;
  }
  auto mine = left->sketches.begin();
  for (const AttributeSketch& theirs : right->sketches) {
    while (mine != left->sketches.end() && mine->name_hash < theirs.name_hash) ++mine;
    if (mine == left->sketches.end() || mine->name_hash != theirs.name_hash) {
      if (may_have_others) continue;
      return false;
    }
    const Attribute& one = left->attributes[mine->position];
    const Attribute& other = right->attributes[theirs.position];
    if (AvtInternals::node(one)->name != AvtInternals::node(other)->name) return std::nullopt;
    if ((mine->value_bits & theirs.value_bits) == 0 || !share_a_value(one, other)) return false;
  }
  return true;
}

using Product = std::vector<Attribute>;

std::vector<Product> products_of(Diagram& diagram, SetId set);

std::vector<Product> products_of(Diagram& diagram, const Choice& choice) {
  const Budget::Level level(diagram.budget());
  std::vector<Product> products = products_of(diagram, branch_for(choice.branches, kAbsent));
  std::vector<SetId> done;
  for (const Branch branch : choice.branches) {
    if (branch.value == kAbsent || std::ranges::count(done, branch.rest) > 0) continue;
    done.push_back(branch.rest);
    std::vector<Value> values;
    for (const Branch alike : choice.branches) {
      if (alike.value != kAbsent && alike.rest == branch.rest)
        values.push_back({diagram.value(alike.value)});
    }
    const Attribute attribute(diagram.name(choice.name), std::move(values),
                              diagram.is_indexed(choice.name));
    for (Product& product : products_of(diagram, branch.rest)) {
      product.insert(product.begin(), attribute);
      products.push_back(std::move(product));
    }
  }
  return products;
}

std::vector<Product> products_of(Diagram& diagram, SetId set) {
  std::vector<Product> products(set == kNoSet ? 0 : 1);
  for (const ChoiceId id : diagram.choices(set)) {
    const std::vector<Product> endings = products_of(diagram, diagram.choice(id));
    for (const Product& beginning : std::exchange(products, {})) {
      for (const Product& ending : endings) {
        diagram.budget().spend(Budget::kNode * (beginning.size() + ending.size()));
        Product& whole = products.emplace_back(beginning);
        whole.insert(whole.end(), ending.begin(), ending.end());
      }
    }
  }
  return products;
}

}  // namespace

bool is_flat(const Avt& tree) {
  return tree.is_true() || !AvtInternals::node(tree)->sketches.empty();
}

std::optional<bool> flat_compatible(const Avt& left, const Avt& right) {
  return agree(left, right, true);
}
std::optional<bool> flat_matches(const Avt& left, const Avt& right) {
  return agree(left, right, false);
}

std::vector<Avt> flatten(const Avt& tree) {
  if (is_flat(tree)) return {tree};
  SetAlgebra algebra;
  std::vector<Avt> trees;
  for (Product& product : products_of(algebra.diagram(), algebra.add(tree)))
    trees.emplace_back(std::move(product));
  return trees;
}

}  // namespace lexkb
