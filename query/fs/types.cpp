#include "query/fs/types.hpp"

#include <algorithm>
#include <bit>

#include "kb/limits.hpp"
#include "kb/text/strings.hpp"

namespace lexkb::fs {
namespace {

constexpr std::size_t kSetBits = 64;

struct Declaration {
  const Record* record;
  std::vector<std::size_t> children = {};
  std::size_t parents = 0;
};

std::vector<Declaration> link_declarations(const std::vector<Record>& records) {
  if (records.size() > limits::kTypes)
    fail("the hierarchy has ", records.size(), " types; the limit is ", limits::kTypes);
  std::vector<Declaration> declarations;
  StringMap<std::size_t> places;
  for (const Record& record : records) {
    if (!places.emplace(record.text("name"), declarations.size()).second)
      fail_in(record.where(), "the type ", quote(record.text("name")), " is declared twice");
    declarations.push_back({&record});
  }
  for (std::size_t i = 0; i < records.size(); ++i) {
    for (const Record& supertype : records[i].parts("supertype")) {
      const auto found = places.find(supertype.text("name"));
      if (found == places.end())
        fail_in(records[i].where(), "there is no type ", quote(supertype.text("name")));
      declarations[found->second].children.push_back(i);
      ++declarations[i].parents;
    }
  }
  return declarations;
}

std::vector<std::size_t> supertypes_first(const std::vector<Declaration>& declarations) {
  std::vector<std::size_t> order;
  std::vector<std::size_t> parents_left;
  for (const Declaration& declaration : declarations) {
    if (declaration.parents == 0) order.push_back(parents_left.size());
    parents_left.push_back(declaration.parents);
  }
  for (std::size_t done = 0; done < order.size(); ++done) {
    for (const std::size_t child : declarations[order[done]].children) {
      if (--parents_left[child] == 0) order.push_back(child);
    }
  }
  for (std::size_t i = 0; i < declarations.size(); ++i) {
    const Record& record = *declarations[i].record;
    if (parents_left[i] > 0)
      fail_in(record.where(), "the supertypes of ", quote(record.text("name")), " form a loop");
  }
  return order;
}

}  // namespace

Types::Types(const std::vector<Record>& records) {
  const std::vector<Declaration> declarations = link_declarations(records);
  const std::vector<std::size_t> order = supertypes_first(declarations);
  std::vector<std::size_t> number_of(order.size());
  for (const std::size_t i : order) {
    number_of[i] = names_.size();
    numbers_[names_.emplace_back(records[i].text("name"))] = number_of[i];
  }

  // If any two types lack a least upper bound, so do two that branch and have heirs in common.
  std::vector<std::size_t> suspects;
  std::vector<bool> reaches_a_join(order.size());
  subtypes_.assign(order.size(), Set((order.size() + kSetBits - 1) / kSetBits));
  for (std::size_t type = order.size(); type-- > 0;) {
    const Declaration& declaration = declarations[order[type]];
    Set& own = subtypes_[type];
    own[type / kSetBits] |= std::uint64_t{1} << (type % kSetBits);
    reaches_a_join[type] = declaration.parents > 1;
    for (const std::size_t child : declaration.children) {
      std::ranges::transform(own, subtypes_[number_of[child]], own.begin(), std::bit_or());
      if (reaches_a_join[number_of[child]]) reaches_a_join[type] = true;
    }
    if (!reaches_a_join[type] || declaration.children.size() < 2) continue;
    for (const std::size_t other : suspects) require_least_bound(type, other, *declaration.record);
    suspects.push_back(type);
  }
}

Types Types::unknown() {
  Types types;
  types.is_unknown_ = true;
  return types;
}

std::optional<std::size_t> Types::first_common(std::size_t left, std::size_t right) const {
  for (std::size_t i = std::max(left, right) / kSetBits; i < subtypes_[left].size(); ++i) {
    if (const std::uint64_t both = subtypes_[left][i] & subtypes_[right][i])
      return i * kSetBits + static_cast<std::size_t>(std::countr_zero(both));
  }
  return std::nullopt;
}

void Types::require_least_bound(std::size_t left, std::size_t right, const Record& record) const {
  const std::optional<std::size_t> bound = first_common(left, right);
  if (!bound) return;
  for (std::size_t i = *bound / kSetBits; i < subtypes_[left].size(); ++i) {
    const std::uint64_t beside = subtypes_[left][i] & subtypes_[right][i] & ~subtypes_[*bound][i];
    if (beside == 0) continue;
    const Name rival = names_[i * kSetBits + static_cast<std::size_t>(std::countr_zero(beside))];
    fail_in(record.where(), "the types ", quote(names_[left].text()), " and ",
            quote(names_[right].text()),
            " lack a least upper bound: ", quote(names_[*bound].text()), " and ",
            quote(rival.text()), " are subtypes of both, and neither is of the other");
  }
}

std::optional<Name> Types::join_different(Name left, Name right) const {
  if (is_unknown_) return left;
  const auto first = numbers_.find(left);
  const auto second = numbers_.find(right);
  if (first == numbers_.end() || second == numbers_.end()) return std::nullopt;
  const std::optional<std::size_t> bound = first_common(first->second, second->second);
  return bound ? std::optional(names_[*bound]) : std::nullopt;
}

}  // namespace lexkb::fs
