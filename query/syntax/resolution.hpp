// The chart keeps all readings of a phrase together. A parse needs one of each.
#pragma once

#include "query/syntax/bundles.hpp"

namespace lexkb::syntax {

/// One choice of a bundle, and the part of it that the rest of the sentence leaves.
struct Selection {
  Avt choice;
  Avt narrowed;
};

struct Resolution {
  std::vector<Selection> elements;
  std::vector<const Action*> actions;  ///< Of agreement.
};

/// The cheapest readings of the elements that give the left side its selection.
Resolution resolve(const Bundles& bundles, const Body& body, std::span<const BundleId> elements,
                   const Selection& left_side);

}  // namespace lexkb::syntax
