#include "query/avt/set_algebra.hpp"

#include <map>
#include <utility>

namespace lexkb {
namespace {

void append_choices(std::vector<ChoiceId>& choices, const Diagram& diagram, SetId set) {
  choices.insert(choices.end(), diagram.choices(set).begin(), diagram.choices(set).end());
}

}  // namespace

SetId SetAlgebra::add(const Avt& tree) {
  if (tree.attributes().empty()) return tree.is_true() ? kUnitSet : kNoSet;
  if (const auto found = trees_.find(tree); found != trees_.end()) return found->second;
  std::vector<ChoiceId> factors;
  NameSet names;
  for (const Attribute& attribute : tree.attributes()) {
    SetId set = add(attribute);
    const NameSet own = diagram_.names_in(set);
    if (names.meets(own)) set = unify(diagram_.product(std::exchange(factors, {})), set);
    if (set == kNoSet) return trees_[tree] = kNoSet;
    append_choices(factors, diagram_, set);
    names.add(own);
  }
  return trees_[tree] = diagram_.product(std::move(factors));
}

SetId SetAlgebra::add(const Attribute& attribute) {
  if (const auto found = attributes_.find(attribute); found != attributes_.end())
    return found->second;
  const NameId name = diagram_.name_id(attribute.name(), attribute.indexed());
  std::map<ValueId, SetId> rests;
  for (const Value& value : attribute.values()) {
    const ValueId id = diagram_.value_id(name, value.name);
    // Below its own value, an attribute can only repeat that value or be absent.
    const Branches below = diagram_.split(add(value.below), name);
    rests[id] = unite(rests[id], unite(branch_for(below, id), branch_for(below, kAbsent)));
  }
  Branches branches;
  for (const auto& [value, rest] : rests) branches.push_back({value, rest});
  return attributes_[attribute] = diagram_.choose(name, std::move(branches));
}

Count SetAlgebra::count(SetId set) {
  Count total = set == kNoSet ? 0 : 1;
  for (const ChoiceId id : diagram_.choices(set)) {
    if (!counts_.contains(id)) {
      const Budget::Level level(diagram_.budget());
      Count sum;
      for (const Branch branch : diagram_.choice(id).branches) sum += count(branch.rest);
      counts_.emplace(id, std::move(sum));
    }
    total *= counts_.at(id);
  }
  return total;
}

template <class Compute>
SetId SetAlgebra::remembered(Memo memo, Operands operands, Compute compute) {
  const std::uint64_t key = pair_key(operands.left, operands.right);
  if (const auto found = memos_.at(memo).find(key); found != memos_.at(memo).end())
    return found->second;
  const Budget::Level level(diagram_.budget());
  const SetId result = compute();
  return memos_.at(memo)[key] = result;
}

template <class Whole>
SetId SetAlgebra::by_parts(Memo memo, SetOperation operation, Operands operands, Whole whole) {
  return remembered(memo, operands, [&] {
    const std::vector<Operands> parts = independent_parts(diagram_, operands);
    if (parts.size() == 1) return whole(split_both(diagram_, operands));
    std::vector<ChoiceId> factors;
    for (const Operands part : parts) {
      const SetId set = (this->*operation)(part.left, part.right);
      if (set == kNoSet) return kNoSet;
      append_choices(factors, diagram_, set);
    }
    return diagram_.product(std::move(factors));
  });
}

template <class Whole>
bool SetAlgebra::for_all_parts(Memo memo, Predicate predicate, Operands operands, Whole whole) {
  return kUnitSet == remembered(memo, operands, [&] {
           const std::vector<Operands> parts = independent_parts(diagram_, operands);
           const auto holds = [&](Operands part) {
             return (this->*predicate)(part.left, part.right);
           };
           const bool answer = parts.size() == 1 ? whole(split_both(diagram_, operands))
                                                 : std::ranges::all_of(parts, holds);
           return answer ? kUnitSet : kNoSet;
         });
}

SetId SetAlgebra::beside_common_factors(Memo memo, SetOperation operation, Operands operands) {
  return remembered(memo, operands, [&] {
    Branches both{{kAbsent, operands.left}, {kAbsent, operands.right}};
    std::vector<ChoiceId> factors = diagram_.factor_out(both);
    if (factors.empty()) return value_by_value(operation, split_both(diagram_, operands));
    const SetId rest = (this->*operation)(both[0].rest, both[1].rest);
    if (rest == kNoSet) return kNoSet;
    append_choices(factors, diagram_, rest);
    return diagram_.product(std::move(factors));
  });
}

SetId SetAlgebra::value_by_value(SetOperation operation, const Cases& cases) {
  Branches branches;
  for (const ValueId value : cases.values()) {
    branches.push_back({value, (this->*operation)(cases[value].left, cases[value].right)});
  }
  return diagram_.choose(cases.name, std::move(branches));
}

SetId SetAlgebra::intersect(SetId left, SetId right) {
  if (left == kNoSet || right == kNoSet) return kNoSet;
  if (left == right) return left;
  return by_parts(kIntersect, &SetAlgebra::intersect, {left, right}, [this](const Cases& cases) {
    return value_by_value(&SetAlgebra::intersect, cases);
  });
}

SetId SetAlgebra::subtract(SetId left, SetId right) {
  if (left == kNoSet || left == right) return kNoSet;
  // The test works part by part, and spares the result a needless nesting of all the parts.
  if (intersect(left, right) == kNoSet) return left;
  return beside_common_factors(kSubtract, &SetAlgebra::subtract, {left, right});
}

SetId SetAlgebra::unite(SetId left, SetId right) {
  if (left == kNoSet || left == right) return right;
  if (right == kNoSet) return left;
  return beside_common_factors(kUnite, &SetAlgebra::unite, {left, right});
}

SetId SetAlgebra::unify(SetId left, SetId right) {
  if (left == kNoSet || right == kNoSet) return kNoSet;
  if (left == kUnitSet) return right;
  const auto exclusive = [this](ChoiceId id) { return diagram_.choice(id).exclusive; };
  if (right == kUnitSet ||
      (left == right && std::ranges::all_of(diagram_.choices(left), exclusive)))
    return left;
  return by_parts(kUnify, &SetAlgebra::unify, {left, right}, [this](const Cases& cases) {
    const Operands absent = cases[kAbsent];
    Branches branches;
    for (const ValueId value : cases.values()) {
      const Operands given = cases[value];
      SetId rest = unify(given.left, given.right);
      if (value != kAbsent) {
        rest = unite(rest, unify(given.left, absent.right));
        rest = unite(rest, unify(absent.left, given.right));
      }
      branches.push_back({value, rest});
    }
    return diagram_.choose(cases.name, std::move(branches));
  });
}

SetId SetAlgebra::project(SetId set, const NameSet& kept) {
  std::unordered_map<ChoiceId, SetId> memo;
  return project(set, kept, memo);
}

SetId SetAlgebra::project(SetId set, const NameSet& kept,
                          std::unordered_map<ChoiceId, SetId>& memo) {
  if (set == kNoSet) return kNoSet;
  std::vector<ChoiceId> factors;
  for (const ChoiceId id : diagram_.choices(set)) {
    const Choice& choice = diagram_.choice(id);
    if (!choice.names.meets(kept)) continue;
    if (!memo.contains(id)) {
      const Budget::Level level(diagram_.budget());
      Branches branches = choice.branches;
      SetId any = kNoSet;
      for (Branch& branch : branches) {
        branch.rest = project(branch.rest, kept, memo);
        if (!kept.contains(choice.name)) any = unite(any, branch.rest);
      }
      memo[id] =
          kept.contains(choice.name) ? diagram_.choose(choice.name, std::move(branches)) : any;
    }
    append_choices(factors, diagram_, memo.at(id));
  }
  return diagram_.product(std::move(factors));
}

bool SetAlgebra::equal(SetId left, SetId right) {
  const Count size = count(left);
  return size == count(right) && size == count(intersect(left, right));
}

bool SetAlgebra::compatible(SetId left, SetId right) {
  if (left == kNoSet || right == kNoSet) return false;
  if (left == kUnitSet || right == kUnitSet || left == right) return true;
  return for_all_parts(
      kCompatible, &SetAlgebra::compatible, {left, right}, [this](const Cases& cases) {
        const Operands absent = cases[kAbsent];
        return std::ranges::any_of(cases.values(), [&](ValueId value) {
          const Operands given = cases[value];
          return compatible(given.left, given.right) || compatible(given.left, absent.right) ||
                 compatible(absent.left, given.right);
        });
      });
}

bool SetAlgebra::matches(SetId left, SetId right) {
  if (left == kNoSet || right == kNoSet) return false;
  if (right == kUnitSet || left == right) return true;
  return for_all_parts(kMatches, &SetAlgebra::matches, {left, right}, [this](const Cases& cases) {
    return std::ranges::any_of(cases.left, [&](Branch branch) {
      return matches(branch.rest, cases[branch.value].right) ||
             matches(branch.rest, cases[kAbsent].right);
    });
  });
}

bool SetAlgebra::subsumes(SetId left, SetId right) {
  if (right == kNoSet || left == kUnitSet || left == right) return true;
  if (left == kNoSet) return false;
  return for_all_parts(kSubsumes, &SetAlgebra::subsumes, {left, right}, [this](const Cases& cases) {
    return std::ranges::all_of(cases.right, [&](Branch branch) {
      return subsumes(unite(cases[branch.value].left, cases[kAbsent].left), branch.rest);
    });
  });
}

bool SetAlgebra::fits(SetId left, SetId right) {
  if (left == kNoSet || left == right) return true;
  if (right == kNoSet || left == kUnitSet) return right != kNoSet;
  return for_all_parts(kFits, &SetAlgebra::fits, {left, right}, [this](const Cases& cases) {
    return std::ranges::all_of(cases.left, [&](Branch branch) {
      if (branch.value != kAbsent) return fits(branch.rest, cases[branch.value].right);
      // Only the attributes of the left side matter, and without the others the union stays small.
      const NameSet names = diagram_.names_in(branch.rest);
      SetId any = kNoSet;
      for (const Branch allowed : cases.right) any = unite(any, project(allowed.rest, names));
      return fits(branch.rest, any);
    });
  });
}

}  // namespace lexkb
