// The readings of a phrase, all in one value.
//
// A chart item holds every set of features that its words allow, so parses that differ in a word's
// reading alone are one parse. Bundles are numbered, and each step between them is worked out once.
#pragma once

#include <deque>

#include "query/chart/forest.hpp"
#include "query/chart/keys.hpp"
#include "query/syntax/productions.hpp"

namespace lexkb::syntax {

/// Counts messages. A KO costs more than any number of them.
using Cost = Forest::Cost;
inline constexpr Cost kFailure = Cost{1} << 32U;

Cost cost_of(const Action& action);
Cost cost_of(const std::vector<const Action*>& actions);

/// Flat features or bindings, with what they cost beyond the bundle's cheapest.
struct Choice {
  Avt features;
  Cost cost = 0;
};

using BundleId = std::uint32_t;

class Bundles {
 public:
  static constexpr BundleId kFree = 0;  ///< One choice, without features.
  static constexpr BundleId kEmpty = UINT32_MAX;

  struct Priced {
    BundleId bundle = kEmpty;
    Cost cost = 0;  ///< Of its cheapest choice.
  };

  Bundles() { intern({Choice{}}); }

  Priced intern(const std::vector<Choice>& choices);
  [[nodiscard]] const std::vector<Choice>& operator[](BundleId id) const { return bundles_[id]; }

  /// The bindings after an element has matched something with these features.
  Priced advance(const Body& body, std::uint32_t element, BundleId bindings, BundleId features);

  /// The features of the left side, once agreement has had its say.
  Priced complete(const Body& body, BundleId bindings);

  /// How much it remembers.
  [[nodiscard]] std::size_t size() const { return trees_.size() + steps_.size(); }

 private:
  std::vector<Avt> trees_;
  std::unordered_map<Avt, std::uint32_t> tree_ids_;
  std::deque<std::vector<Choice>> bundles_;
  ListMap<BundleId> bundle_ids_;
  TupleMap<3, Priced> steps_;
};

}  // namespace lexkb::syntax
