// An alternant's agreement subsection, ready to run.
#pragma once

#include <span>
#include <vector>

#include "query/syntax/feature_pattern.hpp"
#include "query/syntax/syntax_rule.hpp"

namespace lexkb::syntax {

class Agreement {
 public:
  /// The steps must outlive it.
  explicit Agreement(const std::vector<Step>& steps);

  /// The categories that its conditions ask about an element.
  [[nodiscard]] Categories watched(std::size_t element) const;

  /// The actions that are taken once all the elements are bound.
  [[nodiscard]] std::vector<const Action*> run(std::span<const FeaturePattern> elements,
                                               const Avt& bindings) const;

 private:
  struct Test {
    std::size_t element;
    FeaturePattern pattern;
  };
  struct Clause {
    Term::Kind kind;
    std::vector<Test> governors = {};
    std::vector<Test> subordinates = {};
  };

  static Truth evaluate(const std::vector<Clause>& condition,
                        std::span<const FeaturePattern> elements, const Avt& bindings);

  const std::vector<Step>& steps_;
  std::vector<std::vector<Clause>> conditions_;  ///< By step.
  std::vector<std::set<Truth>> named_branches_;  ///< By step; `else` takes the others.
  std::vector<Categories> watched_;              ///< By element.
};

}  // namespace lexkb::syntax
