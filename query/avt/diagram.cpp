#include "query/avt/diagram.hpp"

#include <map>

#include "kb/text/hash.hpp"

namespace lexkb {

std::size_t Diagram::NumbersHash::operator()(const std::vector<std::uint32_t>& numbers) const {
  std::uint64_t hash = kHashSeed;
  for (const std::uint32_t number : numbers)
    hash = (hash + number) * 0x9e3779b97f4a7c15 + (hash >> 47U);
  return hash;
}

Diagram::Diagram() : values_(1) {
  const std::vector<ChoiceId>* nothing =
      &set_ids_.emplace(std::vector<ChoiceId>(), kUnitSet).first->first;
  sets_ = {nothing, nothing};
}

NameId Diagram::name_id(std::string_view name, bool indexed) {
  const auto [found, is_new] = name_ids_.try_emplace(std::string(name), names_.size());
  if (is_new) names_.push_back({found->first, false, {}});
  names_[found->second].indexed |= indexed;
  return found->second;
}

ValueId Diagram::value_id(NameId name, std::string_view value) {
  const auto [found, is_new] = names_[name].values.try_emplace(std::string(value), values_.size());
  if (is_new) values_.emplace_back(value);
  return found->second;
}

NameSet Diagram::names_in(SetId set) const {
  NameSet names;
  for (const ChoiceId id : choices(set)) names.add(choices_[id].names);
  return names;
}

SetId Diagram::product(std::vector<ChoiceId> choices) {
  budget_.spend(choices.size());
  const auto by_name = [this](ChoiceId a, ChoiceId b) {
    return choices_[a].name < choices_[b].name;
  };
  // Callers join sorted lists, mostly two.
  const auto second = std::is_sorted_until(choices.begin(), choices.end(), by_name);
  if (!std::is_sorted(second, choices.end(), by_name)) std::sort(second, choices.end(), by_name);
  std::inplace_merge(choices.begin(), second, choices.end(), by_name);

  const auto [found, is_new] = set_ids_.try_emplace(std::move(choices), sets_.size());
  if (is_new) {
    sets_.push_back(&found->first);
    budget_.spend(Budget::kNode);
  }
  return found->second;
}

SetId Diagram::choose(NameId name, Branches branches) {
  std::erase_if(branches, [](Branch branch) { return branch.rest == kNoSet; });
  if (branches.empty()) return kNoSet;
  if (branches.back().value == kAbsent) return branches.back().rest;
  std::vector<ChoiceId> factors = factor_out(branches);
  factors.push_back(intern(name, std::move(branches)));
  return product(std::move(factors));
}

std::vector<ChoiceId> Diagram::factor_out(Branches& branches) {
  const auto by_name_and_id = [this](ChoiceId a, ChoiceId b) {
    return pair_key(choices_[a].name, a) < pair_key(choices_[b].name, b);
  };
  std::vector<ChoiceId> common = *sets_[branches.front().rest];
  for (auto branch = branches.begin() + 1; branch != branches.end() && !common.empty(); ++branch) {
    std::vector<ChoiceId> both;
    std::ranges::set_intersection(common, choices(branch->rest), std::back_inserter(both),
                                  by_name_and_id);
    common = std::move(both);
  }
  if (common.empty()) return common;
  for (Branch& branch : branches) {
    std::vector<ChoiceId> own;
    budget_.spend(choices(branch.rest).size());
    std::ranges::set_difference(choices(branch.rest), common, std::back_inserter(own),
                                by_name_and_id);
    branch.rest = product(std::move(own));
  }
  return common;
}

ChoiceId Diagram::intern(NameId name, Branches branches) {
  std::vector<std::uint32_t> key;
  for (const Branch branch : branches) key.insert(key.end(), {branch.value, branch.rest});
  budget_.spend(4 * key.size());
  // A value belongs to one name, and there is one at least, so the key needs no name.
  const auto [found, is_new] = choice_ids_.try_emplace(std::move(key), choices_.size());
  if (!is_new) return found->second;

  Choice made{name, std::move(branches), NameSet(name)};
  made.exclusive = made.branches.front().value != kAbsent;
  for (const Branch branch : made.branches) {
    budget_.spend(choices(branch.rest).size());
    for (const ChoiceId below : choices(branch.rest)) {
      made.names.add(choices_[below].names);
      made.exclusive &= choices_[below].exclusive;
    }
  }
  budget_.spend(Budget::kNode + 4 * made.names.word_count());
  choices_.push_back(std::move(made));
  return found->second;
}

Branches Diagram::split(SetId set, NameId name) {
  const std::span<const ChoiceId> all = choices(set);
  budget_.spend(all.size());
  const auto holder =
      std::ranges::find_if(all, [&](ChoiceId id) { return choices_[id].names.contains(name); });
  if (holder == all.end()) return set == kNoSet ? Branches() : Branches{{kAbsent, set}};
  Branches branches = split_choice(*holder, name);
  if (all.size() == 1) return branches;
  for (Branch& branch : branches) {
    std::vector<ChoiceId> factors = *sets_[branch.rest];
    factors.insert(factors.end(), all.begin(), holder);
    factors.insert(factors.end(), holder + 1, all.end());
    branch.rest = product(std::move(factors));
  }
  return branches;
}

const Branches& Diagram::split_choice(ChoiceId id, NameId name) {
  const Choice& top = choices_[id];
  if (top.name == name) return top.branches;
  if (const auto found = splits_.find(pair_key(id, name)); found != splits_.end())
    return found->second;
  const Budget::Level level(budget_);
  std::map<ValueId, Branches> by_inner_value;
  for (const Branch outer : top.branches) {
    for (const Branch inner : split(outer.rest, name))
      by_inner_value[inner.value].push_back({outer.value, inner.rest});
  }
  Branches branches;
  for (auto& [value, outer] : by_inner_value)
    branches.push_back({value, choose(top.name, std::move(outer))});
  return splits_[pair_key(id, name)] = std::move(branches);
}

SetId branch_for(const Branches& branches, ValueId value) {
  const auto found = std::ranges::lower_bound(branches, value, {}, &Branch::value);
  return found != branches.end() && found->value == value ? found->rest : kNoSet;
}

}  // namespace lexkb
