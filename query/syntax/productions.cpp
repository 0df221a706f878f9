#include "query/syntax/productions.hpp"

#include <algorithm>

#include "kb/limits.hpp"
#include "query/chart/keys.hpp"

namespace lexkb::syntax {
namespace {

std::array<Role, 2> roles_of(const Relation& relation) {
  return {Role::kFirst, relation.is_coordinate ? Role::kSecond : Role::kGovernor};
}

bool is_linked(const Alternant& alternant, Node node) {
  return std::ranges::any_of(alternant.relations, [node](const Relation& relation) {
    return relation.governor == node || relation.first == node || relation.second == node;
  });
}

/// An alternant that only passes relations on has the head of the element that carries them.
std::optional<Node> head_of(const Alternant& alternant) {
  for (std::size_t i = 0; !alternant.head && i < alternant.elements.size(); ++i) {
    if (!alternant.elements[i].is_cut && !is_linked(alternant, {false, i})) return Node{false, i};
  }
  return alternant.head;
}

}  // namespace

const std::optional<Node>& end_of(const Relation& relation, Role role) {
  if (role == Role::kGovernor) return relation.governor;
  return role == Role::kFirst ? relation.first : relation.second;
}

Body::Body(const SyntaxRule& rule, const Alternant& source, std::uint32_t first_place)
    : alternant(source), place(first_place), left_side(rule.features), agreement(source.agreement) {
  for (const Element& element : source.elements) {
    patterns.emplace_back(element.features, agreement.watched(patterns.size()), patterns.size());
    words.emplace_back();
    if (element.kind != Element::Kind::kTerminal) continue;
    const std::string text = squeeze(element.name);
    for (const std::string_view word : split(text, ' ')) words.back().emplace_back(word);
  }
}

std::size_t Production::carried(std::size_t element, std::string_view name) const {
  return *std::ranges::find(elements()[element].externals, name,
                            [this](std::size_t i) { return relations()[i].name; });
}

Productions::Productions(std::vector<SyntaxRule> rules) : rules_(std::move(rules)) {
  StringMap<std::vector<const Body*>> bodies_by_name;
  std::uint32_t places = 0;
  for (const SyntaxRule& rule : rules_) {
    collect_categories(rule.features, categories_);
    for (const Alternant& alternant : rule.alternants) {
      const Body& body = bodies_.emplace_back(rule, alternant, places);
      places += next_id(alternant.elements) + 1;
      bodies_by_name[rule.symbol].push_back(&body);
      for (std::size_t i = 0; i < alternant.elements.size(); ++i) {
        collect_categories(alternant.elements[i].features, categories_);
        categories_.merge(body.agreement.watched(i));
      }
    }
  }
  work_left_ = 2 * bodies_.size() + limits::kExternalRelationSteps;
  intern({rules_.front().symbol});
  for (SymbolId symbol = 0; symbol < symbols_.size(); ++symbol) {
    for (const Body* body : bodies_by_name[symbols_[symbol].name]) specialise(symbol, *body);
  }
}

SymbolId Productions::intern(Symbol symbol) {
  std::ranges::sort(symbol.ends);
  const auto [found, is_new] = symbol_ids_.try_emplace(symbol, next_id(symbols_));
  if (is_new) {
    symbols_.push_back(std::move(symbol));
    by_symbol_.emplace_back();
  }
  return found->second;
}

void Productions::specialise(SymbolId symbol, const Body& body) {
  const Symbol& wanted = symbols_[symbol];
  const std::vector<Relation>& relations = body.alternant.relations;
  std::vector<Errand> errands;
  std::size_t ends_met = 0;
  for (std::size_t i = 0; i < relations.size(); ++i) {
    const bool is_reference = relations[i].scope == Relation::Scope::kReference;
    for (const Role role : roles_of(relations[i])) {
      const bool is_here = end_of(relations[i], role).has_value();
      if (is_reference && std::ranges::count(wanted.ends, End{relations[i].name, role}) == 0) {
        if (is_here) return;
        continue;
      }
      if (is_reference) ++ends_met;
      if (!is_here) errands.emplace_back(i, role);
    }
  }
  Production production{&body, symbol, {}, {}};
  if (wanted.needs_head) production.head = head_of(body.alternant);
  if (ends_met < wanted.ends.size() || (wanted.needs_head && !production.head)) return;
  if (errands.size() > limits::kRuleDepth)
    fail("an alternant of <", wanted.name, "> has more than ", limits::kRuleDepth, " open ends");
  std::vector<std::vector<End>> ends(production.elements().size());
  hand_down(production, errands, ends);
}

void Productions::hand_down(Production& production, std::span<const Errand> errands,
                            std::vector<std::vector<End>>& ends) {
  if (work_left_-- == 0) {
    fail("the grammar's external relations pass the limit of ", limits::kExternalRelationSteps,
         " combinations");
  }
  const std::vector<Element>& elements = production.elements();
  if (!errands.empty()) {
    const auto [relation, role] = errands.front();
    for (std::size_t i = 0; i < elements.size(); ++i) {
      if (std::ranges::count(elements[i].externals, relation) == 0) continue;
      ends[i].push_back({production.relations()[relation].name, role});
      hand_down(production, errands.subspan(1), ends);
      ends[i].pop_back();
    }
    return;
  }
  production.below.assign(elements.size(), kRoot);
  for (std::size_t i = 0; i < elements.size(); ++i) {
    if (elements[i].kind != Element::Kind::kNonTerminal) continue;
    const Node node{false, i};
    const bool needs_head = production.head == node || is_linked(production.body->alternant, node);
    production.below[i] = intern({elements[i].name, needs_head, ends[i]});
  }
  by_symbol_[production.symbol].push_back(next_id(productions_));
  productions_.push_back(production);
}

}  // namespace lexkb::syntax
