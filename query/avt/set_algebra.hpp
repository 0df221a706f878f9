#pragma once

#include <array>

#include "lexkb/avt.hpp"
#include "lexkb/count.hpp"
#include "query/avt/components.hpp"

namespace lexkb {

/// The operations on sets of ECs, each remembered for each pair of nodes. For one thread, and one
/// budget: make a new one for each operation that a user asks for.
class SetAlgebra {
 public:
  Diagram& diagram() { return diagram_; }

  /// The ECs of any tree, well-formed or not.
  SetId add(const Avt& tree);

  Count count(SetId set);

  SetId intersect(SetId left, SetId right);
  SetId subtract(SetId left, SetId right);
  SetId unite(SetId left, SetId right);
  SetId unify(SetId left, SetId right);

  /// The ECs with only the pairs of these attributes left in them.
  SetId project(SetId set, const NameSet& kept);

  /// One set can have many forms, so this is more than comparing ids.
  bool equal(SetId left, SetId right);

  /// Some EC of the one merges with some EC of the other.
  bool compatible(SetId left, SetId right);

  /// Some EC of `left` contains an EC of `right`.
  bool matches(SetId left, SetId right);

  /// Every EC of `right` contains an EC of `left`.
  bool subsumes(SetId left, SetId right);

  /// Every EC of `left` is contained in an EC of `right`.
  bool fits(SetId left, SetId right);

 private:
  enum Memo : std::uint8_t {
    kIntersect,
    kSubtract,
    kUnite,
    kUnify,
    kCompatible,
    kMatches,
    kSubsumes,
    kFits,
    kMemos
  };
  using SetOperation = SetId (SetAlgebra::*)(SetId, SetId);
  using Predicate = bool (SetAlgebra::*)(SetId, SetId);

  SetId add(const Attribute& attribute);
  SetId project(SetId set, const NameSet& kept, std::unordered_map<ChoiceId, SetId>& memo);

  template <class Compute>
  SetId remembered(Memo memo, Operands operands, Compute compute);

  /// For an operation that works on independent parts one by one; `whole` does a single part.
  template <class Whole>
  SetId by_parts(Memo memo, SetOperation operation, Operands operands, Whole whole);
  template <class Whole>
  bool for_all_parts(Memo memo, Predicate predicate, Operands operands, Whole whole);

  /// For one that does not, but leaves alone the factors that both operands have.
  SetId beside_common_factors(Memo memo, SetOperation operation, Operands operands);
  SetId value_by_value(SetOperation operation, const Cases& cases);

  Diagram diagram_;
  std::unordered_map<Avt, SetId> trees_;
  std::unordered_map<Attribute, SetId> attributes_;
  std::unordered_map<ChoiceId, Count> counts_;
  std::array<std::unordered_map<std::uint64_t, SetId>, kMemos> memos_;
};

}  // namespace lexkb
