// Inflection rules, as people read them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/avt.hpp"
#include "lexkb/knowledge_base.hpp"

namespace lexkb {

/// A word that an analytic form has beside its main word.
struct AddedWord {
  std::string spelling;
  Avt features;
  std::string relation;      ///< Empty if the rule names none.
  std::size_t governor = 0;  ///< 0 for the main word, or the number of an added one, from 1.
};

struct ElementaryRule {
  std::string basic_rule;
  Avt features;
  std::string condition;  ///< As GRAALAN writes it. Empty if it always holds.
  std::vector<std::string> operations = {};
  std::vector<std::string> phonetic_operations = {};
  std::vector<AddedWord> added_words = {};

  /// Only for a lemma: its form, and if that is analytic its dependency tree, such as
  /// `"cântat"(@auxiliary@("am"()))`. A relation without a name is written `@dependent@`.
  std::string form = {};
  std::string dependency_tree = {};
};

struct RuleDescription {
  std::string name;
  std::vector<std::string> parts = {};  ///< Empty for a basic rule.
  std::vector<ElementaryRule> inflections = {};
};

/// Throws Error if there is no such rule, or the file is packed, and so has no rules.
LEXKB_API RuleDescription describe_rule(const KnowledgeBase& kb, std::string_view name);

/// The rule of each entry of the lemma that has one, with only the inflections that apply to it.
/// Throws Error if there is no such lemma, or the file is packed.
LEXKB_API std::vector<RuleDescription> describe_rules_of(const KnowledgeBase& kb,
                                                         std::string_view lemma);

}  // namespace lexkb
