// What a chart item must remember of the features in the part of a tree that it has recognised.
#pragma once

#include <deque>

#include "query/chart/keys.hpp"
#include "query/tag/anchoring.hpp"

namespace lexkb::tag {

using StateId = std::uint32_t;

/// A state holds the "ports" alone: the feature nodes that the recognised part shares with the rest
/// of its tree, or offers to another. So derivations that differ only inside are packed together.
/// A whole tree's state is its three offered structures. Each step between states is made once.
class TreeStates {
 public:
  static constexpr StateId kStart = 0;
  static constexpr StateId kFailed = UINT32_MAX;

  TreeStates(const fs::Types& types, const std::vector<AnchoredTree>& trees);

  /// After a further child of a node. A first child's state is that of its parent so far.
  StateId extend(std::uint32_t tree, Place child, StateId before, StateId own);

  /// After a node itself: with another tree's offer, or else with its top and bottom unified.
  StateId close(std::uint32_t tree, Place node, StateId below, std::optional<StateId> offer);

  /// Of a whole tree's state.
  [[nodiscard]] fs::Name category(StateId offer) const;
  [[nodiscard]] bool can_have_category(StateId offer, fs::Name category);

  /// What the unifications so far have cost, in steps of the chart.
  [[nodiscard]] std::size_t work() const { return work_; }

 private:
  /// The tree nodes from `begin` up to `end`, in preorder.
  struct Stretch {
    Place begin;
    Place end;
  };
  struct Port {
    fs::NodeId node;
    Place first;  ///< The first and the last tree node that reach it.
    Place last;
    bool is_offered = false;

    [[nodiscard]] bool matters_to(Stretch part) const;
  };

  static std::vector<Port> find_ports(const AnchoredTree& anchored);
  fs::Workspace::Copy load(const fs::Graph& graph);
  fs::Workspace::Copy begin(std::uint32_t tree);
  bool restore(std::uint32_t tree, Stretch part, StateId state);
  StateId keep(std::uint32_t tree, Stretch part);

  const std::vector<AnchoredTree>& trees_;
  std::vector<std::vector<Port>> ports_;
  fs::Workspace workspace_;
  std::vector<const fs::Graph*> states_;
  std::unordered_map<fs::Graph, StateId, fs::Graph::Hash> state_ids_;
  std::size_t stored_ = 0;
  std::size_t work_ = 0;
  TupleMap<4, StateId> extensions_;
  TupleMap<4, StateId> closings_;
};

}  // namespace lexkb::tag
