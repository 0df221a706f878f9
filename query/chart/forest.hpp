// All the derivations that a chart has found, with what they share stored once.
#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <vector>

#include "lexkb/count.hpp"

namespace lexkb {

/// Each edge of a node is one way to derive it, from at most two other nodes. A node without edges
/// is a leaf. Nothing here recurses, so a forest may be of any depth.
class Forest {
 public:
  using Id = std::uint32_t;
  using Cost = std::uint64_t;
  static constexpr Id kNone = UINT32_MAX;

  struct Edge {
    Id left = kNone;
    Id right = kNone;
    Cost cost = 0;
  };

  Id add_node();

  /// Throws Error past the limit on edges.
  void add_edge(Id node, Edge edge);

  /// Ends the adding, and puts each node's edges side by side, as walking them is bound by the
  /// cache.
  void seal();

  /// Drops the edges below `root` that are in no cheapest derivation, and returns its cost.
  Cost keep_cheapest(Id root);

  /// A node below `root` that derives itself, or kNone. What follows needs there to be none.
  [[nodiscard]] Id find_cycle(Id root) const { return walk(root).on_cycle; }

  [[nodiscard]] Count count(Id root) const;

 private:
  friend class Derivations;

  /// Where a node's edges are. Until the forest is sealed, `end` counts them.
  struct Range {
    Id begin = 0;
    Id end = 0;
  };
  struct Walk {
    std::vector<Id> children_first;
    Id on_cycle = kNone;
  };

  [[nodiscard]] Walk walk(Id root) const;
  [[nodiscard]] std::span<const Edge> edges_of(Id node) const;

  std::vector<Range> nodes_;
  std::deque<std::pair<Id, Edge>> added_;
  std::vector<Edge> edges_;
  bool has_costs_ = false;
};

/// A node of one derivation. Its children are places in the same list.
struct DerivationNode {
  Forest::Id node = Forest::kNone;
  Forest::Id left = Forest::kNone;
  Forest::Id right = Forest::kNone;
};

/// The derivations of a node, one at a time, each in time proportional to its size.
class Derivations {
 public:
  Derivations(const Forest& forest, Forest::Id root) : forest_(forest), root_(root) {}

  /// Parents come before their children, and left before right. Empty after the last.
  const std::vector<DerivationNode>& next();

 private:
  bool turn_odometer();

  const Forest& forest_;
  Forest::Id root_;
  bool has_begun_ = false;
  std::vector<std::span<const Forest::Edge>>
      choices_;  ///< By inner node: its edge, and those after.
  std::vector<DerivationNode> branches_;
};

}  // namespace lexkb
