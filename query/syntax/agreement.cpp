#include "query/syntax/agreement.hpp"

#include <unordered_set>

namespace lexkb::syntax {
namespace {

Truth negation(Truth value) {
  if (value == Truth::kTrue) return Truth::kFalse;
  return value == Truth::kFalse ? Truth::kTrue : Truth::kNotDetermined;
}

/// `and` if FALSE decides, `or` if TRUE does. NOT APPLICABLE is neutral; the rest is Kleene's.
Truth junction(Truth left, Truth right, Truth deciding) {
  if (left == Truth::kNotApplicable) return right;
  if (right == Truth::kNotApplicable) return left;
  if (left == deciding || right == deciding) return deciding;
  return left == right ? left : Truth::kNotDetermined;
}

}  // namespace

Agreement::Agreement(const std::vector<Step>& steps)
    : steps_(steps), conditions_(steps.size()), named_branches_(steps.size()) {
  const auto tests_of = [this](const std::vector<Operand>& operands) {
    std::vector<Test> tests;
    for (const Operand& operand : operands) {
      tests.push_back({operand.element, FeaturePattern(operand.features)});
      if (watched_.size() <= operand.element) watched_.resize(operand.element + 1);
      collect_categories(operand.features, watched_[operand.element]);
    }
    return tests;
  };
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Step& step = steps[i];
    for (const Term& term : step.condition)
      conditions_[i].push_back({term.kind, tests_of(term.governors), tests_of(term.subordinates)});
    if (step.parent && step.branch) named_branches_[*step.parent].insert(*step.branch);
  }
}

Categories Agreement::watched(std::size_t element) const {
  return element < watched_.size() ? watched_[element] : Categories();
}

Truth Agreement::evaluate(const std::vector<Clause>& condition,
                          std::span<const FeaturePattern> elements, const Avt& bindings) {
  // The values that the indexes of one simple expression may have.
  std::unordered_set<Avt> indexes;
  const auto all_hold = [&](const std::vector<Test>& tests) {
    for (const Test& test : tests) {
      const Avt features = elements[test.element].watched_features(bindings);
      std::unordered_set<Avt> narrowed;
      for (const Avt& index : indexes) {
        for (Avt& result : test.pattern.bind(index, features)) narrowed.insert(std::move(result));
      }
      indexes = std::move(narrowed);
    }
    return !indexes.empty();
  };

  std::vector<Truth> values;
  for (const Clause& clause : condition) {
    if (clause.kind == Term::Kind::kAgreement) {
      indexes = {Avt()};
      values.push_back(!all_hold(clause.governors)     ? Truth::kNotApplicable
                       : all_hold(clause.subordinates) ? Truth::kTrue
                                                       : Truth::kFalse);
    } else if (clause.kind == Term::Kind::kNot) {
      values.back() = negation(values.back());
    } else {
      const Truth right = values.back();
      values.pop_back();
      values.back() = junction(values.back(), right,
                               clause.kind == Term::Kind::kAnd ? Truth::kFalse : Truth::kTrue);
    }
  }
  return values.back();
}

std::vector<const Action*> Agreement::run(std::span<const FeaturePattern> elements,
                                          const Avt& bindings) const {
  std::vector<const Action*> actions;
  std::vector<std::optional<Truth>> outcomes(steps_.size());
  for (std::size_t i = 0; i < steps_.size(); ++i) {
    const Step& step = steps_[i];
    if (step.parent) {
      const std::optional<Truth> outcome = outcomes[*step.parent];
      if (!outcome) continue;
      if (step.branch ? step.branch != outcome : named_branches_[*step.parent].contains(*outcome))
        continue;
    }
    if (step.condition.empty()) {
      actions.push_back(&step.action);
    } else {
      outcomes[i] = evaluate(conditions_[i], elements, bindings);
    }
  }
  return actions;
}

}  // namespace lexkb::syntax
