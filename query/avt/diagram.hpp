// Sets of exclusive combinations as a decision diagram with products.
//
// A set is a product of choices over different attributes. A choice branches on one attribute, by
// its values or its absence, each branch leading to a set. That is a well-formed tree, plus
// absence; with absence every set has a form, so no operation can get stuck half way. There is no
// global order of attributes, since the trees of a real language have none.
#pragma once

#include <deque>
#include <span>
#include <string>
#include <unordered_map>

#include "query/avt/budget.hpp"
#include "query/avt/name_set.hpp"

namespace lexkb {

using ValueId = std::uint32_t;
using ChoiceId = std::uint32_t;
using SetId = std::uint32_t;

inline constexpr ValueId kAbsent = 0;
inline constexpr SetId kNoSet = 0;    ///< No ECs: `false`.
inline constexpr SetId kUnitSet = 1;  ///< The empty EC alone: `true`.

struct Branch {
  ValueId value = kAbsent;
  SetId rest = kNoSet;
};

/// In the order of their values, so absence comes first.
using Branches = std::vector<Branch>;

struct Choice {
  NameId name = 0;
  Branches branches;
  NameSet names;  ///< Its own, and all below it.

  /// Nothing is absent, here or below, so any two of its ECs disagree about some attribute.
  bool exclusive = true;
};

/// The nodes of one computation, each made once. References to them stay valid as more are made.
class Diagram {
 public:
  Diagram();

  Budget& budget() { return budget_; }

  /// An attribute that is indexed anywhere is indexed everywhere.
  NameId name_id(std::string_view name, bool indexed);
  ValueId value_id(NameId name, std::string_view value);
  [[nodiscard]] const std::string& name(NameId id) const { return names_[id].text; }
  [[nodiscard]] bool is_indexed(NameId id) const { return names_[id].indexed; }
  [[nodiscard]] const std::string& value(ValueId id) const { return values_[id]; }

  [[nodiscard]] const Choice& choice(ChoiceId id) const { return choices_[id]; }

  /// In the order of their names.
  [[nodiscard]] std::span<const ChoiceId> choices(SetId set) const { return *sets_[set]; }

  [[nodiscard]] NameSet names_in(SetId set) const;

  /// The product of choices that have no name in common.
  SetId product(std::vector<ChoiceId> choices);

  /// The set that branches on `name`, which no branch may mention. What all branches have in
  /// common is factored out.
  SetId choose(NameId name, Branches branches);

  /// Takes out of the branches the choices that all of them have, and returns those.
  std::vector<ChoiceId> factor_out(Branches& branches);

  /// The inverse of `choose`, for any name at any depth.
  Branches split(SetId set, NameId name);
  const Branches& split_choice(ChoiceId id, NameId name);

  /// A number for each name, left as its last user left it.
  std::vector<std::uint32_t>& scratch_by_name() {
    scratch_.resize(names_.size());
    return scratch_;
  }

 private:
  struct Name {
    std::string text;
    bool indexed = false;
    StringMap<ValueId> values;
  };

  struct NumbersHash {
    std::size_t operator()(const std::vector<std::uint32_t>& numbers) const;
  };

  ChoiceId intern(NameId name, Branches branches);

  Budget budget_;
  std::deque<Name> names_;
  StringMap<NameId> name_ids_;
  std::deque<std::string> values_;
  std::deque<Choice> choices_;
  std::vector<const std::vector<ChoiceId>*> sets_;
  std::unordered_map<std::vector<std::uint32_t>, ChoiceId, NumbersHash> choice_ids_;
  std::unordered_map<std::vector<ChoiceId>, SetId, NumbersHash> set_ids_;
  std::unordered_map<std::uint64_t, Branches> splits_;
  std::vector<std::uint32_t> scratch_;
};

/// Where a value leads, or kNoSet.
SetId branch_for(const Branches& branches, ValueId value);

constexpr std::uint64_t pair_key(std::uint32_t first, std::uint32_t second) {
  return (std::uint64_t{first} << 32U) | second;
}

}  // namespace lexkb
