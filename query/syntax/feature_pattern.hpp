// The features that a rule writes beside a symbol.
//
// An indexed attribute is a variable. "Bindings" are a flat tree whose attributes are variables,
// each with the values that it may still take.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "lexkb/avt.hpp"

namespace lexkb::syntax {

using Categories = std::set<std::string, std::less<>>;

/// An index with a label is named `category#label`.
std::string category_of(const std::string& name);

/// Adds the categories that a rule's tree names.
void collect_categories(const Avt& tree, Categories& categories);

class FeaturePattern {
 public:
  /// Agreement will ask about the `watched` categories, so they get variables even if they are not
  /// indexed. `owner` keeps those apart from other elements'.
  explicit FeaturePattern(const Avt& tree, const Categories& watched = {}, std::size_t owner = 0);

  /// Whether it accepts anything, and binds nothing.
  [[nodiscard]] bool is_free() const;

  /// Each way in which flat `features` fit, as the bindings that result.
  [[nodiscard]] std::vector<Avt> bind(const Avt& bindings, const Avt& features) const;

  /// The flat features that it stands for under these bindings.
  [[nodiscard]] std::vector<Avt> instances(const Avt& bindings) const;

  /// What the bindings say about the owner's watched categories.
  [[nodiscard]] Avt watched_features(const Avt& bindings) const;

  struct Variable {
    std::string category;
    std::string name;
  };

 private:
  struct Alternative {
    Avt features;
    std::vector<Variable> variables;

    [[nodiscard]] Avt instance(const Avt& bindings) const;
  };

  std::vector<Alternative> alternatives_;
  std::vector<Variable> watched_;
};

}  // namespace lexkb::syntax
