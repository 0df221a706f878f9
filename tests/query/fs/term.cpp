#include "tests/query/fs/term.hpp"

#include <algorithm>
#include <iterator>

namespace lexkb::psi {
namespace {

using Position = std::optional<std::size_t>;

/// For each type of kHierarchy, itself and its subtypes.
const std::map<std::string, std::set<std::string>>& heirs() {
  static const std::map<std::string, std::set<std::string>> kHeirs{
      {"", {"", "a", "b", "c", "ab", "d", "e"}},
      {"a", {"a", "ab", "d", "e"}},
      {"b", {"b", "ab", "d"}},
      {"c", {"c"}},
      {"ab", {"ab", "d"}},
      {"d", {"d"}},
      {"e", {"e"}}};
  return kHeirs;
}

template <class Set>
Set intersection_of(const Set& left, const Set& right) {
  Set both;
  std::ranges::set_intersection(left, right, std::inserter(both, both.end()));
  return both;
}

std::optional<std::string> least_type(const std::string& left, const std::string& right) {
  for (const auto& [type, own] : heirs()) {
    if (own == intersection_of(heirs().at(left), heirs().at(right))) return type;
  }
  return std::nullopt;
}

std::string random_type(std::mt19937& random) {
  return std::next(heirs().begin(), static_cast<int>(random() % heirs().size()))->first;
}

bool says_nothing(const Node& node) {
  return node.type.empty() && node.atoms.empty() && node.features.empty();
}

void redirect(Term& term, std::size_t from, std::size_t to) {
  for (Node& node : term) {
    for (auto& feature : node.features) {
      if (feature.second == from) feature.second = to;
    }
  }
}

Term with_equal_atoms_merged(Term term) {
  for (std::size_t i = 0; i < term.size(); ++i) {
    for (std::size_t k = 0; k < i; ++k) {
      if (term[i].atoms.size() == 1 && term[i].atoms == term[k].atoms) redirect(term, i, k);
    }
  }
  return term;
}

/// All but the features.
bool absorb(Node& kept, const Node& other) {
  if (says_nothing(other)) return true;
  if (says_nothing(kept)) kept = other;
  const std::optional<std::string> type = least_type(kept.type, other.type);
  if (!type || kept.atoms.empty() != other.atoms.empty()) return false;
  kept.type = *type;
  kept.atoms = intersection_of(kept.atoms, other.atoms);
  return kept.atoms.empty() == other.atoms.empty();
}

std::string write_node(const Term& term, std::size_t at, std::set<std::size_t>& written) {
  std::string text = '(' + std::to_string(at) + ')';
  if (!written.insert(at).second) return "->" + text;
  for (const char atom : term[at].atoms) text += {atom, '|'};
  if (!term[at].atoms.empty()) return text.substr(0, text.size() - 1);
  text += term[at].type + '[';
  for (const auto& [name, target] : term[at].features) {
    const std::string value = write_node(term, target, written);
    text += name + ((value.starts_with("->") ? "" : "=") + value) + ',';
  }
  return text + ']';
}

bool maps_onto(const Term& general, std::size_t from, const Term& specific, std::size_t to,
               std::map<std::size_t, std::size_t>& morphism) {
  if (!morphism.emplace(from, to).second) return morphism[from] == to;
  const Node& source = general[from];
  const Node& image = specific[to];
  if (!heirs().at(source.type).contains(image.type)) return false;
  if (!source.atoms.empty())
    return !image.atoms.empty() && std::ranges::includes(source.atoms, image.atoms);
  return std::ranges::all_of(source.features, [&](const auto& feature) {
    return image.features.contains(feature.first) &&
           maps_onto(general, feature.second, specific, image.features.at(feature.first), morphism);
  });
}

std::pair<std::string, Position> random_walk(const Term& term, Position at, std::mt19937& random) {
  std::string path = "<";
  for (auto steps = random() % 3; steps > 0; --steps) {
    const char name = "fgh"[random() % 3];
    path += {name, ' '};
    const bool goes_on = at && term[*at].features.contains(name);
    at = goes_on ? Position(term[*at].features.at(name)) : std::nullopt;
  }
  return {path + '>', at};
}

Claim claim_at(const Term& term, Position at, int depth, std::mt19937& random) {
  const auto kind = random() % (depth == 0 ? 3 : 6);
  if (kind == 0) {
    const std::string type = random_type(random);
    return {type.empty() ? "[]" : type, at && heirs().at(type).contains(term[*at].type)};
  }
  if (kind == 1) return {"x|y", at && !term[*at].atoms.empty() && !term[*at].atoms.contains('z')};
  const auto [path, end] = random_walk(term, at, random);
  if (kind == 2) {
    const auto [other_path, other_end] = random_walk(term, at, random);
    return {path + " = " + other_path, end && end == other_end};
  }
  const Claim first = claim_at(term, kind == 3 ? at : end, depth - 1, random);
  if (kind != 3) return {path + ": " + first.description, first.holds};
  const Claim second = claim_at(term, at, depth - 1, random);
  return {'(' + first.description + " & " + second.description + ')', first.holds && second.holds};
}

}  // namespace

Term random_term(std::mt19937& random) {
  Term term(1 + random() % 5);
  for (Node& node : term) {
    if (&node != term.data() && random() % 3 == 0) {
      for (int i = 0; i < 3; ++i) node.atoms.insert("xxyz"[random() % 4]);
      continue;
    }
    if (random() % 3 == 0) node.type = random_type(random);
    for (const char name : {'f', 'g', 'h'}) {
      if (random() % 5 < 2) node.features[name] = random() % term.size();
    }
  }
  return with_equal_atoms_merged(term);
}

std::string text_of(const Term& term) {
  std::set<std::size_t> written;
  return write_node(term, 0, written);
}

std::optional<Term> unify(const Term& left, const Term& right) {
  Term term = left;
  for (Node node : right) {
    for (auto& feature : node.features) feature.second += left.size();
    term.push_back(node);
  }
  for (std::vector<std::size_t> equal{0, left.size()}; !equal.empty();) {
    const std::size_t kept = std::min(equal[0], equal[1]);
    const std::size_t gone = std::max(equal[0], equal[1]);
    equal.erase(equal.begin(), equal.begin() + 2);
    if (kept == gone) continue;
    if (!absorb(term[kept], term[gone])) return std::nullopt;
    for (const auto& [name, target] : term[gone].features)
      equal.insert(equal.end(), {term[kept].features.emplace(name, target).first->second, target});
    term[gone] = {};
    redirect(term, gone, kept);
    std::ranges::replace(equal, gone, kept);
  }
  return with_equal_atoms_merged(term);
}

bool subsumes(const Term& general, const Term& specific) {
  std::map<std::size_t, std::size_t> morphism;
  return maps_onto(general, 0, specific, 0, morphism);
}

Claim random_claim(const Term& term, std::mt19937& random) { return claim_at(term, 0, 2, random); }

}  // namespace lexkb::psi
