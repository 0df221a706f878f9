#include "query/avt/components.hpp"

#include <numeric>
#include <tuple>
#include <utility>

namespace lexkb {
namespace {

/// The choices of both operands, left first, each with the part that it belongs to.
class Grouping {
 public:
  Grouping(Diagram& diagram, Operands operands)
      : left_count_(diagram.choices(operands.left).size()) {
    for (const SetId set : {operands.left, operands.right}) {
      choices_.insert(choices_.end(), diagram.choices(set).begin(), diagram.choices(set).end());
    }
    parents_.resize(choices_.size());
    std::iota(parents_.begin(), parents_.end(), 0);
    weights_.resize(choices_.size());

    // Only the entries that this call writes are read, so the table is never cleared.
    std::vector<std::uint32_t>& owners = diagram.scratch_by_name();
    std::uint64_t steps = 0;
    for (std::uint32_t i = 0; i < choices_.size(); ++i) {
      diagram.choice(choices_[i]).names.for_each([&](NameId name) {
        ++weights_[i];
        const std::uint32_t owner = std::exchange(owners[name], i);
        if (i >= left_count_ && owner < left_count_ &&
            diagram.choice(choices_[owner]).names.contains(name)) {
          parents_[part(i)] = part(owner);
        }
      });
      steps += weights_[i];
    }
    diagram.budget().spend(steps);
  }

  [[nodiscard]] std::size_t size() const { return choices_.size(); }
  [[nodiscard]] ChoiceId choice(std::size_t i) const { return choices_[i]; }
  [[nodiscard]] bool is_left(std::size_t i) const { return i < left_count_; }
  [[nodiscard]] std::size_t weight(std::size_t i) const { return weights_[i]; }

  std::size_t part(std::size_t i) {
    while (parents_[i] != i) i = parents_[i] = parents_[parents_[i]];
    return i;
  }

 private:
  std::size_t left_count_;
  std::vector<ChoiceId> choices_;
  std::vector<std::size_t> parents_;
  std::vector<std::size_t> weights_;  // The number of names in each choice.
};

NameId pivot(Diagram& diagram, Operands operands) {
  Grouping grouping(diagram, operands);
  std::vector<std::size_t> part_weights(grouping.size());
  for (std::size_t i = 0; i < grouping.size(); ++i)
    part_weights[grouping.part(i)] += grouping.weight(i);

  // Within the part, the top of the largest choice: splitting below a top would copy the tree
  // above.
  const auto rank = [&](std::size_t i) {
    return std::tuple(part_weights[grouping.part(i)],
                      -static_cast<std::int64_t>(grouping.weight(i)),
                      diagram.choice(grouping.choice(i)).name);
  };
  auto best = rank(0);
  for (std::size_t i = 1; i < grouping.size(); ++i) best = std::min(best, rank(i));
  return std::get<2>(best);
}

}  // namespace

std::vector<Operands> independent_parts(Diagram& diagram, Operands operands) {
  Grouping grouping(diagram, operands);
  std::vector<std::pair<std::vector<ChoiceId>, std::vector<ChoiceId>>> members(grouping.size());
  for (std::size_t i = 0; i < grouping.size(); ++i) {
    auto& [left, right] = members[grouping.part(i)];
    (grouping.is_left(i) ? left : right).push_back(grouping.choice(i));
  }
  std::vector<Operands> parts;
  for (auto& [left, right] : members) {
    if (left.empty() && right.empty()) continue;
    parts.push_back({diagram.product(std::move(left)), diagram.product(std::move(right))});
  }
  return parts;
}

std::vector<ValueId> Cases::values() const {
  std::vector<ValueId> all;
  for (const Branch branch : left) all.push_back(branch.value);
  for (const Branch branch : right) all.push_back(branch.value);
  std::inplace_merge(all.begin(), all.begin() + std::ssize(left), all.end());
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

Cases split_both(Diagram& diagram, Operands operands) {
  const NameId name = pivot(diagram, operands);
  return {name, diagram.split(operands.left, name), diagram.split(operands.right, name)};
}

}  // namespace lexkb
