#include "query/syntax/targets.hpp"

#include <algorithm>
#include <utility>

#include "kb/limits.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"
#include "query/chart/keys.hpp"

namespace lexkb::syntax {

TargetId Targets::add(const DependencyTree& tree, std::size_t depth) {
  if (depth > limits::kDependencyDepth)
    fail("the tree has more than ", limits::kDependencyDepth, " levels");
  if (tree.dependents.size() > limits::kDependents)
    fail(quote(tree.name), " has more than ", limits::kDependents, " dependents");
  if (tree.conjuncts.size() != (tree.kind == DependencyTree::Kind::kCoordination ? 2 : 0))
    fail(quote(tree.name), ": a coordination has two conjuncts, and nothing else has any");

  // No rule gives what is missing without a message, and no element has an empty name.
  const std::string name = tree.kind == DependencyTree::Kind::kMissing ? "" : to_nfc(tree.name);
  const auto [label, is_new] = label_ids_.try_emplace(
      {name, tree.features ? tree.features->to_string() : ""}, next_id(labels_));
  if (is_new) labels_.push_back({name, tree.features});

  Target target{label->second, {}, {}};
  for (const DependencyTree& conjunct : tree.conjuncts)
    target.conjuncts.push_back(add(conjunct, depth + 1));
  for (const DependencyTree& dependent : tree.dependents)
    target.dependents.push_back({dependent.relation, add(dependent, depth + 1)});
  return intern(std::move(target));
}

TargetId Targets::intern(Target target) {
  std::ranges::sort(target.dependents);
  const auto [found, is_new] = target_ids_.try_emplace(std::move(target), next_id(targets_));
  if (is_new) targets_.push_back(&found->first);
  return found->second;
}

TargetId Targets::without(TargetId id, std::size_t dependent) {
  Target rest = (*this)[id];
  rest.dependents.erase(rest.dependents.begin() + static_cast<std::ptrdiff_t>(dependent));
  return intern(std::move(rest));
}

std::vector<Targets::Detachment> Targets::detachments(TargetId id, std::string_view relation) {
  std::vector<Detachment> found;
  Target changed = (*this)[id];
  const auto replace = [&](TargetId& part, TargetId by, TargetId detached) {
    const TargetId original = std::exchange(part, by);
    found.push_back({intern(changed), detached});
    part = original;
  };
  const auto search = [&](TargetId& part) {
    for (const Detachment& below : detachments(part, relation))
      replace(part, below.rest, below.dependent);
  };
  for (TargetId& conjunct : changed.conjuncts) search(conjunct);
  for (Dependent& dependent : changed.dependents) {
    if (dependent.target == kNoTarget) continue;
    if (dependent.relation == relation) replace(dependent.target, kNoTarget, dependent.target);
    search(dependent.target);
  }
  return found;
}

}  // namespace lexkb::syntax
