// How an operation on two sets falls into smaller ones.
#pragma once

#include "query/avt/diagram.hpp"

namespace lexkb {

struct Operands {
  SetId left = kNoSet;
  SetId right = kNoSet;
};

/// Divides both products so that no two parts have an attribute in common.
std::vector<Operands> independent_parts(Diagram& diagram, Operands operands);

/// Both operands, split on one attribute.
struct Cases {
  NameId name = 0;
  Branches left;
  Branches right;

  /// Those of either side, in order.
  [[nodiscard]] std::vector<ValueId> values() const;
  [[nodiscard]] Operands operator[](ValueId value) const {
    return {branch_for(left, value), branch_for(right, value)};
  }
};

/// Splits on an attribute of the smallest independent part. What is left of that part is smaller
/// still, so it is finished before another is begun, and its cases meet again in the memo.
/// At least one operand must have a choice.
Cases split_both(Diagram& diagram, Operands operands);

}  // namespace lexkb
