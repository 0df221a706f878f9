#include "lexkb/algebra.hpp"

#include "query/avt/flat.hpp"
#include "query/avt/set_algebra.hpp"

namespace lexkb {

Count count_ecs(const Avt& tree) {
  SetAlgebra algebra;
  return algebra.count(algebra.add(tree));
}

bool matches(const Avt& tree, const Avt& filter) {
  if (const std::optional<bool> answer = flat_matches(tree, filter)) return *answer;
  SetAlgebra algebra;
  return algebra.matches(algebra.add(tree), algebra.add(filter));
}

}  // namespace lexkb
