// The conditions of inflection rules.
#pragma once

#include "kb/lexicon/rule.hpp"

namespace lexkb {

/// `fixed` is the entry's flat tree of fixed features.
bool holds(const Condition& condition, std::string_view lemma, const Avt& fixed);

/// Throws Error if the pattern is empty, or a set in it is empty or not closed.
void require_pattern(std::string_view pattern);

/// The letters of a pattern, without the marks of its sets.
std::string letters_of_pattern(std::string_view pattern);

/// As GRAALAN writes it: `ends "ă" and not [gender: masculine]`. Empty if it always holds.
std::string describe(const Condition& condition);

std::uint64_t hash_condition(std::uint64_t hash, const Condition& condition);

}  // namespace lexkb
