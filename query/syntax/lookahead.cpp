#include "query/syntax/lookahead.hpp"

#include <algorithm>

namespace lexkb::syntax {

Lookahead::Lookahead(const Productions& productions) : productions_(productions) {
  const auto group_in = [this](auto& index, const auto& key) {
    const auto [found, is_new] = index.try_emplace(key, next_id(groups_));
    if (is_new) groups_.emplace_back();
    return found->second;
  };
  for (ProductionId id = 0; id < productions.all().size(); ++id) {
    const Production& production = productions[id];
    const Element& first = production.elements().front();
    Group group = kAlways;
    if (!first.if_absent) {
      if (first.kind == Element::Kind::kNonTerminal)
        group = group_in(by_symbol_, production.below.front());
      if (first.kind == Element::Kind::kTerminal)
        group = group_in(by_terminal_, production.body->words.front().front());
      if (first.kind == Element::Kind::kPseudoTerminal) group = group_in(by_class_, first.name);
    }
    groups_[group].push_back(id);
  }
}

const Lookahead::Viable& Lookahead::at(std::span<const std::string> spellings,
                                       const Words::Classes& classes) {
  std::vector<Group> pending{kAlways};
  const auto add_from = [&pending](const auto& index, const auto& key) {
    if (const auto found = index.find(key); found != index.end()) pending.push_back(found->second);
  };
  for (const std::string& spelling : spellings) add_from(by_terminal_, spelling);
  for (const auto& word_class : classes) add_from(by_class_, word_class.first);

  const auto [entry, is_new] = known_.try_emplace(pending);
  Viable& viable = entry->second;
  if (!is_new) return viable;
  while (!pending.empty()) {
    const Group group = pending.back();
    pending.pop_back();
    for (const ProductionId id : groups_[group]) {
      std::vector<ProductionId>& of_symbol = viable[productions_[id].symbol];
      if (of_symbol.empty()) add_from(by_symbol_, productions_[id].symbol);
      of_symbol.push_back(id);
    }
  }
  for (auto& of_symbol : viable) std::ranges::sort(of_symbol.second);
  return viable;
}

}  // namespace lexkb::syntax
