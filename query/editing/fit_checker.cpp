#include "query/editing/fit_checker.hpp"

#include "kb/limits.hpp"

namespace lexkb {

const std::string& FitChecker::misfit(const Avt& features) {
  if (const auto found = verdicts_.find(features); found != verdicts_.end()) return found->second;
  // Trees share much of the work on the configurator, but must not all draw on one budget.
  if (!algebra_ || algebra_->diagram().budget().spent() > limits::kAlgebraSteps / 4)
    algebra_.emplace();
  return verdicts_[features] = !configurator_ || fits(features) ? "" : explain(features);
}

bool FitChecker::fits(const Avt& features) {
  const SetId allowed = algebra_->add(*configurator_);
  return algebra_->fits(algebra_->add(features), allowed);
}

// The first value that does not go with those before it.
std::string FitChecker::explain(const Avt& features) {
  std::vector<Attribute> sound;
  for (const Attribute& attribute : features.attributes()) {
    for (const Value& value : attribute.values()) {
      const Attribute pair(attribute.name(), {value}, attribute.indexed());
      std::vector<Attribute> longer = sound;
      longer.push_back(pair);
      if (fits(Avt(longer))) continue;
      const std::string culprit = Avt({pair}).to_string();
      return fits(Avt({pair})) ? concat("the configurator does not allow ", culprit, " with ",
                                        Avt(sound).to_string())
                               : concat("the configurator does not have ", culprit);
    }
    sound.push_back(attribute);
  }
  return "the configurator allows nothing";
}

}  // namespace lexkb
