#include "query/avt/flat.hpp"

#include <utility>

#include "kb/avt/nodes.hpp"
#include "kb/limits.hpp"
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

bool sketches_agree(std::span<const Sketch> left, std::span<const Sketch> right,
                    bool may_have_others) {
  auto mine = left.begin();
  for (const Sketch& theirs : right) {
    while (mine != left.end() && mine->name < theirs.name) ++mine;
    const bool shared = mine != left.end() && mine->name == theirs.name;
    if (shared ? (mine->values & theirs.values) == 0 : !may_have_others) return false;
  }
  return true;
}

/// Whether the attributes that both have share a value, and `right` has no others unless it may.
std::optional<bool> agree(const Avt& left, const Avt& right, bool may_have_others) {
  const auto* one = AvtInternals::node(left);
  const auto* other = AvtInternals::node(right);
  if (one != nullptr && other != nullptr && !one->sketches.empty() && !other->sketches.empty()) {
    return sketches_agree(one->sketches, other->sketches, may_have_others);
  }
  // Past the size of an analysis, comparing each value with each is slower than the diagram.
  if (!is_flat(left) || !is_flat(right) ||
      std::max(left.size(), right.size()) > limits::kAnalysisValues)
    return std::nullopt;
  return std::ranges::all_of(right.attributes(), [&](const Attribute& theirs) {
    const Attribute* mine = left.find(theirs.name());
    return mine != nullptr ? share_a_value(*mine, theirs) : may_have_others;
  });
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

/// Sorted. Without another attribute, all of its own.
std::optional<Attribute> common_values(const Attribute& own, const Attribute* other) {
  const auto is_common = [other](const Value& value) {
    return other == nullptr || std::ranges::count(other->values(), value.name, &Value::name) > 0;
  };
  if (own.indexed() && std::ranges::all_of(own.values(), is_common) &&
      std::ranges::is_sorted(own.values(), {}, &Value::name)) {
    return own;
  }
  std::vector<Value> values;
  std::ranges::copy_if(own.values(), std::back_inserter(values), is_common);
  if (values.empty()) return std::nullopt;
  std::ranges::sort(values, {}, &Value::name);
  return Attribute(own.name(), std::move(values));
}

}  // namespace

bool is_flat(const Avt& tree) { return tree.is_true() || AvtInternals::node(tree)->flat; }

std::optional<bool> flat_compatible(const Avt& left, const Avt& right) {
  return agree(left, right, true);
}
std::optional<bool> flat_matches(const Avt& left, const Avt& right) {
  return agree(left, right, false);
}

Avt flat_unify(const Avt& left, const Avt& right) {
  if (left.is_false() || right.is_false()) return Avt::none();
  std::vector<Attribute> attributes;
  for (const Attribute& attribute : left.attributes()) {
    const std::optional<Attribute> common = common_values(attribute, right.find(attribute.name()));
    if (!common) return Avt::none();
    attributes.push_back(*common);
  }
  for (const Attribute& attribute : right.attributes()) {
    if (left.find(attribute.name()) == nullptr)
      attributes.push_back(common_values(attribute, nullptr).value_or(attribute));
  }
  std::ranges::sort(attributes, {}, &Attribute::name);
  return Avt(std::move(attributes));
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
