#include "query/syntax/resolution.hpp"

#include <algorithm>

#include "query/avt/flat.hpp"

namespace lexkb::syntax {
namespace {

struct Trial {
  Avt bindings;
  Cost cost = 0;
  std::vector<Avt> choices = {};
};

/// The cheapest trial for each different outcome.
std::vector<Trial> extend(const std::vector<Trial>& trials, const FeaturePattern& pattern,
                          const std::vector<Choice>& choices) {
  std::vector<Trial> extended;
  std::unordered_map<Avt, std::size_t> places;
  for (const Trial& trial : trials) {
    for (const Choice& choice : choices) {
      for (const Avt& bindings : pattern.bind(trial.bindings, choice.features)) {
        const auto [place, is_new] = places.try_emplace(bindings, extended.size());
        if (is_new) extended.emplace_back();
        Trial& kept = extended[place->second];
        if (!is_new && kept.cost <= trial.cost + choice.cost) continue;
        kept = {bindings, trial.cost + choice.cost, trial.choices};
        kept.choices.push_back(choice.features);
      }
    }
  }
  return extended;
}

Avt narrow(const Avt& choice, const FeaturePattern& pattern, const Avt& bindings) {
  for (const Avt& instance : pattern.instances(bindings)) {
    Avt common = flat_unify(choice, instance);
    if (!common.is_false()) return common;
  }
  return choice;
}

}  // namespace

Resolution resolve(const Bundles& bundles, const Body& body, std::span<const BundleId> elements,
                   const Selection& left_side) {
  std::vector<Trial> trials(1);
  for (std::size_t i = 0; i < elements.size(); ++i)
    trials = extend(trials, body.patterns[i], bundles[elements[i]]);
  std::erase_if(trials, [&](const Trial& trial) {
    return std::ranges::count(body.left_side.instances(trial.bindings), left_side.choice) == 0;
  });
  for (Trial& trial : trials)
    trial.cost += cost_of(body.agreement.run(body.patterns, trial.bindings));

  // The chart made the selected choice from these very bundles, so a trial remains.
  const Trial& best = *std::ranges::min_element(trials, {}, &Trial::cost);
  const Avt bindings = body.left_side.bind(best.bindings, left_side.narrowed).at(0);
  Resolution resolution{{}, body.agreement.run(body.patterns, best.bindings)};
  for (std::size_t i = 0; i < elements.size(); ++i) {
    resolution.elements.push_back(
        {best.choices[i], narrow(best.choices[i], body.patterns[i], bindings)});
  }
  return resolution;
}

}  // namespace lexkb::syntax
