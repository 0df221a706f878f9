#include "query/chart/forest.hpp"

#include <algorithm>
#include <utility>

#include "kb/limits.hpp"
#include "kb/text/strings.hpp"

namespace lexkb {

Forest::Id Forest::add_node() {
  if (nodes_.size() == limits::kChartEdges)
    fail("the chart passes the limit of ", limits::kChartEdges, " items");
  nodes_.emplace_back();
  return static_cast<Id>(nodes_.size() - 1);
}

void Forest::add_edge(Id node, Edge edge) {
  if (edges_.size() == limits::kChartEdges)
    fail("the chart passes the limit of ", limits::kChartEdges, " edges");
  has_costs_ |= edge.cost != 0;
  edges_.push_back({edge});
  append(nodes_[node], static_cast<Id>(edges_.size() - 1));
}

void Forest::append(Links& links, Id edge) {
  (links.last == kNone ? links.first : edges_[links.last].next) = edge;
  links.last = edge;
  edges_[edge].next = kNone;
}

Forest::Walk Forest::walk(Id root) const {
  enum class Mark : std::uint8_t { kNew, kOpen, kDone };
  struct Visit {
    Id node;
    Id edge;
    bool is_at_right = false;
  };
  Walk result;
  std::vector<Mark> marks(nodes_.size());
  std::vector<Visit> path{{root, nodes_[root].first}};
  marks[root] = Mark::kOpen;
  while (!path.empty()) {
    Visit& visit = path.back();
    if (visit.edge == kNone) {
      marks[visit.node] = Mark::kDone;
      result.children_first.push_back(visit.node);
      path.pop_back();
      continue;
    }
    const Link& edge = edges_[visit.edge];
    const Id child = visit.is_at_right ? edge.right : edge.left;
    if (visit.is_at_right) visit.edge = edge.next;
    visit.is_at_right = !visit.is_at_right;
    if (child == kNone) continue;
    if (marks[child] == Mark::kOpen) result.on_cycle = child;
    if (marks[child] != Mark::kNew) continue;
    marks[child] = Mark::kOpen;
    path.push_back({child, nodes_[child].first});
  }
  return result;
}

Forest::Cost Forest::keep_cheapest(Id root) {
  if (!has_costs_) return 0;
  constexpr Cost kUnknown = UINT64_MAX / 4;  // So that a sum of three cannot overflow.
  std::vector<Cost> costs(nodes_.size(), kUnknown);
  const auto cost_of = [&](const Edge& edge) {
    const auto below = [&](Id child) { return child == kNone ? 0 : costs[child]; };
    return std::min(kUnknown, edge.cost + below(edge.left) + below(edge.right));
  };

  // One pass settles a forest without cycles.
  const Walk order = walk(root);
  for (bool is_settled = false; !is_settled;) {
    is_settled = true;
    for (const Id node : order.children_first) {
      Cost least = nodes_[node].first == kNone ? 0 : kUnknown;
      for (Id edge = nodes_[node].first; edge != kNone; edge = edges_[edge].next)
        least = std::min(least, cost_of(edges_[edge]));
      if (std::exchange(costs[node], least) != least && order.on_cycle != kNone) is_settled = false;
    }
  }
  for (const Id node : order.children_first) {
    for (Id edge = std::exchange(nodes_[node], {}).first; edge != kNone;) {
      const Id next = edges_[edge].next;
      if (cost_of(edges_[edge]) == costs[node]) append(nodes_[node], edge);
      edge = next;
    }
  }
  return costs[root];
}

Count Forest::count(Id root) const {
  const Count one = 1;
  std::vector<Count> counts(nodes_.size());
  const auto ways = [&](Id node) -> const Count& {
    return node == kNone || nodes_[node].first == kNone ? one : counts[node];
  };
  for (const Id node : walk(root).children_first) {
    for (Id edge = nodes_[node].first; edge != kNone; edge = edges_[edge].next)
      counts[node] += ways(edges_[edge].left) * ways(edges_[edge].right);
  }
  return ways(root);
}

bool Derivations::turn_odometer() {
  for (; !choices_.empty(); choices_.pop_back()) {
    choices_.back() = forest_.edges_[choices_.back()].next;
    if (choices_.back() != Forest::kNone) return true;
  }
  return false;
}

const std::vector<Branch>& Derivations::next() {
  branches_.clear();
  if (std::exchange(has_begun_, true) && !turn_odometer()) return branches_;

  struct Pending {
    Forest::Id node;
    std::size_t parent;
    Forest::Id Branch::*side;
  };
  std::vector<Pending> pending{{root_, 0, nullptr}};
  for (std::size_t choice = 0; !pending.empty();) {
    const auto [node, parent, side] = pending.back();
    pending.pop_back();
    const std::size_t place = branches_.size();
    if (place == limits::kDerivationNodes)
      fail("a derivation passes the limit of ", limits::kDerivationNodes, " nodes");
    if (side != nullptr) branches_[parent].*side = static_cast<Forest::Id>(place);
    branches_.push_back({node});
    if (forest_.nodes_[node].first == Forest::kNone) continue;
    if (choice == choices_.size()) choices_.push_back(forest_.nodes_[node].first);
    const Forest::Edge& edge = forest_.edges_[choices_[choice++]];
    if (edge.right != Forest::kNone) pending.push_back({edge.right, place, &Branch::right});
    if (edge.left != Forest::kNone) pending.push_back({edge.left, place, &Branch::left});
  }
  return branches_;
}

}  // namespace lexkb
