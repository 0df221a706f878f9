#include "lexkb/algebra.hpp"

#include "query/avt/flat.hpp"
#include "query/avt/path_algebra.hpp"
#include "query/avt/set_algebra.hpp"
#include "query/avt/tree_builder.hpp"

namespace lexkb {
namespace {

// The left operand is added first, so that a result keeps its order of attributes and values.
Avt compute(SetId (SetAlgebra::*operation)(SetId, SetId), const Avt& left, const Avt& right) {
  SetAlgebra algebra;
  const SetId first = algebra.add(left);
  return build_tree(algebra.diagram(), (algebra.*operation)(first, algebra.add(right)));
}

bool decide(bool (SetAlgebra::*predicate)(SetId, SetId), const Avt& left, const Avt& right) {
  SetAlgebra algebra;
  const SetId first = algebra.add(left);
  return (algebra.*predicate)(first, algebra.add(right));
}

}  // namespace

Count count_ecs(const Avt& tree) {
  SetAlgebra algebra;
  return algebra.count(algebra.add(tree));
}

Avt intersect(const Avt& left, const Avt& right, By by) {
  if (by == By::kEcs) return compute(&SetAlgebra::intersect, left, right);
  return combine_paths(left, right,
                       [](bool in_left, bool in_right) { return in_left && in_right; });
}

Avt subtract(const Avt& left, const Avt& right, By by) {
  if (by == By::kEcs) return compute(&SetAlgebra::subtract, left, right);
  return combine_paths(left, right,
                       [](bool in_left, bool in_right) { return in_left && !in_right; });
}

Avt unite(const Avt& left, const Avt& right, By by) {
  if (by == By::kEcs) return compute(&SetAlgebra::unite, left, right);
  return combine_paths(left, right,
                       [](bool in_left, bool in_right) { return in_left || in_right; });
}

Avt unify(const Avt& left, const Avt& right) { return compute(&SetAlgebra::unify, left, right); }

bool compatible(const Avt& left, const Avt& right) {
  const std::optional<bool> answer = flat_compatible(left, right);
  return answer ? *answer : decide(&SetAlgebra::compatible, left, right);
}

bool matches(const Avt& tree, const Avt& filter) {
  const std::optional<bool> answer = flat_matches(tree, filter);
  return answer ? *answer : decide(&SetAlgebra::matches, tree, filter);
}

bool equivalent(const Avt& left, const Avt& right) {
  return decide(&SetAlgebra::equal, left, right);
}

bool subsumes(const Avt& general, const Avt& specific) {
  return decide(&SetAlgebra::subsumes, general, specific);
}

Avt repair(const Avt& tree) {
  if (well_formed(tree)) return tree;
  SetAlgebra algebra;
  Avt repaired = build_tree(algebra.diagram(), algebra.add(tree));
  if (const std::optional<std::string> flaw = why_not_well_formed(repaired)) {
    fail("no well-formed tree has these exclusive combinations; in the nearest one, ", *flaw);
  }
  return repaired;
}

}  // namespace lexkb
