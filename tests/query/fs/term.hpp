// ψ-terms by their plain definitions. Nothing here uses the library.
#pragma once

#include <map>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <vector>

namespace lexkb::psi {

inline constexpr const char* kHierarchy = "Type a Type b Type c Type ab: a, b Type d: ab Type e: a";

struct Node {
  std::string type;
  std::set<char> atoms;
  std::map<char, std::size_t> features;
};

/// The root is first. Equal single atoms are one node.
using Term = std::vector<Node>;

Term random_term(std::mt19937& random);
std::string text_of(const Term& term);
std::optional<Term> unify(const Term& left, const Term& right);
bool subsumes(const Term& general, const Term& specific);

struct Claim {
  std::string description;
  bool holds;
};

/// A description, and whether the term satisfies it.
Claim random_claim(const Term& term, std::mt19937& random);

}  // namespace lexkb::psi
