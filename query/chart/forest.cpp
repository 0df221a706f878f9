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
  if (added_.size() == limits::kChartEdges)
    fail("the chart passes the limit of ", limits::kChartEdges, " edges");
  has_costs_ |= edge.cost != 0;
  added_.emplace_back(node, edge);
  ++nodes_[node].end;
}

void Forest::seal() {
  Id total = 0;
  for (Range& range : nodes_) {
    range.begin = total;
    total += std::exchange(range.end, total);
  }
  edges_.resize(total);
  for (const auto& [node, edge] : added_) edges_[nodes_[node].end++] = edge;
  added_.clear();
}

std::span<const Forest::Edge> Forest::edges_of(Id node) const {
  return std::span(edges_).subspan(nodes_[node].begin, nodes_[node].end - nodes_[node].begin);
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
  std::vector<Visit> path{{root, nodes_[root].begin}};
  marks[root] = Mark::kOpen;
  while (!path.empty()) {
    Visit& visit = path.back();
    if (visit.edge == nodes_[visit.node].end) {
      marks[visit.node] = Mark::kDone;
      result.children_first.push_back(visit.node);
      path.pop_back();
      continue;
    }
    const Edge& edge = edges_[visit.edge];
    const Id child = visit.is_at_right ? edge.right : edge.left;
    if (visit.is_at_right) ++visit.edge;
    visit.is_at_right = !visit.is_at_right;
    if (child == kNone) continue;
    if (marks[child] == Mark::kOpen) result.on_cycle = child;
    if (marks[child] != Mark::kNew) continue;
    marks[child] = Mark::kOpen;
    path.push_back({child, nodes_[child].begin});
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
      Cost least = edges_of(node).empty() ? 0 : kUnknown;
      for (const Edge& edge : edges_of(node)) least = std::min(least, cost_of(edge));
      if (std::exchange(costs[node], least) != least && order.on_cycle != kNone) is_settled = false;
    }
  }
  for (const Id node : order.children_first) {
    Id kept = nodes_[node].begin;
    for (const Edge& edge : edges_of(node)) {
      if (cost_of(edge) == costs[node]) edges_[kept++] = edge;
    }
    nodes_[node].end = kept;
  }
  return costs[root];
}

Count Forest::count(Id root) const {
  const Count one = 1;
  std::vector<Count> counts(nodes_.size());
  const auto ways = [&](Id node) -> const Count& {
    return node == kNone || edges_of(node).empty() ? one : counts[node];
  };
  for (const Id node : walk(root).children_first) {
    for (const Edge& edge : edges_of(node)) counts[node] += ways(edge.left) * ways(edge.right);
  }
  return ways(root);
}

bool Derivations::turn_odometer() {
  for (; !choices_.empty(); choices_.pop_back()) {
    choices_.back() = choices_.back().subspan(1);
    if (!choices_.back().empty()) return true;
  }
  return false;
}

const std::vector<DerivationNode>& Derivations::next() {
  branches_.clear();
  if (std::exchange(has_begun_, true) && !turn_odometer()) return branches_;

  struct Pending {
    Forest::Id node;
    std::size_t parent;
    bool is_left;
  };
  std::vector<Pending> pending{{root_, 0, false}};
  for (std::size_t choice = 0; !pending.empty();) {
    const auto [node, parent, is_left] = pending.back();
    pending.pop_back();
    const std::size_t place = branches_.size();
    if (place == limits::kDerivationNodes)
      fail("a derivation passes the limit of ", limits::kDerivationNodes, " nodes");
    if (place > 0)
      (is_left ? branches_[parent].left : branches_[parent].right) = static_cast<Forest::Id>(place);
    branches_.push_back({node});
    if (forest_.edges_of(node).empty()) continue;
    if (choice == choices_.size()) choices_.push_back(forest_.edges_of(node));
    const Forest::Edge& edge = choices_[choice++].front();
    if (edge.right != Forest::kNone) pending.push_back({edge.right, place, false});
    if (edge.left != Forest::kNone) pending.push_back({edge.left, place, true});
  }
  return branches_;
}

}  // namespace lexkb
