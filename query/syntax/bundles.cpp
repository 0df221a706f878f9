#include "query/syntax/bundles.hpp"

#include <algorithm>

#include "kb/limits.hpp"

namespace lexkb::syntax {
namespace {

// Differences in cost are capped, or a cycle of rules with messages would make bundles for ever.
constexpr std::uint32_t kMostExtraMessages = 16;

std::uint32_t rank_of(Cost extra) {
  if (extra >= kFailure / 2) return kMostExtraMessages + 1;
  return static_cast<std::uint32_t>(std::min<Cost>(extra, kMostExtraMessages));
}

}  // namespace

Cost cost_of(const Action& action) {
  return (action.fails ? kFailure : 0) + (action.message.empty() ? 0 : 1);
}

Cost cost_of(const std::vector<const Action*>& actions) {
  Cost sum = 0;
  for (const Action* action : actions) sum += cost_of(*action);
  return sum;
}

Bundles::Priced Bundles::intern(const std::vector<Choice>& choices) {
  if (choices.empty()) return {};
  std::map<std::uint32_t, Cost> cheapest;
  for (const Choice& choice : choices) {
    const auto [tree, is_new] = tree_ids_.try_emplace(choice.features, next_id(trees_));
    if (is_new) trees_.push_back(choice.features);
    Cost& cost = cheapest.try_emplace(tree->second, choice.cost).first->second;
    cost = std::min(cost, choice.cost);
  }
  if (cheapest.size() > limits::kFeatureAlternatives)
    fail("a phrase passes the limit of ", limits::kFeatureAlternatives, " readings");

  const Cost least = std::ranges::min(choices, {}, &Choice::cost).cost;
  std::vector<std::uint32_t> key;
  std::vector<Choice> bundle;
  for (const auto& [tree, cost] : cheapest) {
    const std::uint32_t rank = rank_of(cost - least);
    key.insert(key.end(), {tree, rank});
    bundle.push_back({trees_[tree], rank > kMostExtraMessages ? kFailure : rank});
  }
  const auto [found, is_new] = bundle_ids_.try_emplace(std::move(key), next_id(bundles_));
  if (is_new) bundles_.push_back(std::move(bundle));
  return {found->second, least};
}

Bundles::Priced Bundles::advance(const Body& body, std::uint32_t element, BundleId bindings,
                                 BundleId features) {
  const FeaturePattern& pattern = body.patterns[element];
  if (pattern.is_free()) return {bindings};
  const std::array key{body.place + element, bindings, features};
  if (const auto found = steps_.find(key); found != steps_.end()) return found->second;
  std::vector<Choice> results;
  for (const Choice& before : bundles_[bindings]) {
    for (const Choice& reading : bundles_[features]) {
      for (Avt& after : pattern.bind(before.features, reading.features))
        results.push_back({std::move(after), before.cost + reading.cost});
    }
    if (results.size() > limits::kFeatureAlternatives) intern(results);  // Refuses early.
  }
  return steps_[key] = intern(results);
}

Bundles::Priced Bundles::complete(const Body& body, BundleId bindings) {
  if (body.left_side.is_free() && body.alternant.agreement.empty()) return {kFree};
  const std::array key{body.place + next_id(body.patterns), bindings, kFree};
  if (const auto found = steps_.find(key); found != steps_.end()) return found->second;
  std::vector<Choice> results;
  for (const Choice& choice : bundles_[bindings]) {
    const Cost cost = choice.cost + cost_of(body.agreement.run(body.patterns, choice.features));
    for (Avt& features : body.left_side.instances(choice.features))
      results.push_back({std::move(features), cost});
  }
  return steps_[key] = intern(results);
}

}  // namespace lexkb::syntax
