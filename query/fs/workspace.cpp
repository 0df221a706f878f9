#include "query/fs/workspace.hpp"

#include <algorithm>
#include <bit>

#include "kb/limits.hpp"
#include "kb/text/hash.hpp"
#include "kb/text/strings.hpp"
#include "query/fs/notation.hpp"

namespace lexkb::fs {
namespace {

constexpr NodeId kUnnumbered = UINT32_MAX;

void require_room(std::size_t nodes, std::size_t edges) {
  if (nodes > limits::kStructureNodes)
    fail("the feature structures pass the limit of ", limits::kStructureNodes, " nodes");
  if (edges > limits::kStructureFeatures)
    fail("the feature structures pass the limit of ", limits::kStructureFeatures, " features");
}

}  // namespace

void Workspace::reset(const Types& types) {
  types_ = &types;
  cells_.clear();
  edges_.clear();
  trail_.clear();
}

Vertex Workspace::vertex_from(std::size_t first_edge, Name type, bool is_atomic) const {
  require_room(0, edges_.size());
  return {type, static_cast<std::uint32_t>(first_edge),
          static_cast<std::uint32_t>(edges_.size() - first_edge), is_atomic};
}

NodeId Workspace::add_cell(const Vertex& vertex) {
  require_room(cells_.size() + 1, 0);
  const auto node = static_cast<NodeId>(cells_.size());
  cells_.push_back({vertex, node});
  return node;
}

NodeId Workspace::add(Name type, std::vector<Edge> features) {
  std::ranges::sort(features, std::less(), &Edge::name);
  edges_.insert(edges_.end(), features.begin(), features.end());
  return add_cell(vertex_from(edges_.size() - features.size(), type, false));
}

NodeId Workspace::add_atoms(const std::vector<Name>& atoms) {
  const std::size_t first = edges_.size();
  for (const Name atom : atoms) edges_.push_back({atom});
  const auto begin = edges_.begin() + static_cast<std::ptrdiff_t>(first);
  std::ranges::sort(begin, edges_.end(), std::less(), &Edge::name);
  edges_.erase(std::unique(begin, edges_.end()), edges_.end());
  return add_cell(vertex_from(first, {}, true));
}

NodeId Workspace::add_path(std::span<const Name> path, NodeId end) {
  for (std::size_t i = path.size(); i-- > 0;) end = add({}, {{path[i], end}});
  return end;
}

Workspace::Copy Workspace::load(const Graph& graph) {
  require_room(cells_.size() + graph.nodes.size(), edges_.size() + graph.edges.size());
  const auto base = static_cast<NodeId>(cells_.size());
  for (Vertex vertex : graph.nodes) {
    vertex.first_edge += static_cast<std::uint32_t>(edges_.size());
    cells_.push_back({vertex, static_cast<NodeId>(cells_.size())});
  }
  for (const Edge& edge : graph.edges) edges_.push_back({edge.name, edge.target + base});
  return {&graph, base};
}

NodeId Workspace::find(NodeId node) const {
  while (cells_[node].merged_into != node) node = cells_[node].merged_into;
  return node;
}

bool Workspace::unify(NodeId left, NodeId right) {
  equations_.assign({{left, right}});
  for (current_ = 0; current_ < equations_.size(); ++current_) {
    NodeId kept = find(equations_[current_].left);
    NodeId merged = find(equations_[current_].right);
    if (kept == merged) continue;
    const std::optional<Vertex> vertex = combine(cells_[kept].vertex, cells_[merged].vertex);
    if (!vertex) return false;
    if (cells_[kept].rank < cells_[merged].rank) std::swap(kept, merged);
    trail_.emplace_back(kept, cells_[kept]);
    trail_.emplace_back(merged, cells_[merged]);
    cells_[kept].vertex = *vertex;
    cells_[kept].rank = std::max(cells_[kept].rank, cells_[merged].rank + 1);
    cells_[merged].merged_into = kept;
  }
  return true;
}

std::optional<Vertex> Workspace::combine(const Vertex& left, const Vertex& right) {
  if (left.is_empty()) return right;
  if (right.is_empty()) return left;
  const std::optional<Name> type = types_->join(left.type, right.type);
  if (!type || left.is_atomic != right.is_atomic) return std::nullopt;
  const Vertex vertex = merge_edges(left, right, *type);
  if (vertex.is_atomic && vertex.edges == 0) return std::nullopt;
  return vertex;
}

// Features are united, and atoms intersected.
Vertex Workspace::merge_edges(const Vertex& left, const Vertex& right, Name type) {
  const std::size_t first = edges_.size();
  const std::uint32_t left_end = left.first_edge + left.edges;
  const std::uint32_t right_end = right.first_edge + right.edges;
  for (std::uint32_t i = left.first_edge, k = right.first_edge; i < left_end || k < right_end;) {
    if (i < left_end && k < right_end && edges_[i].name == edges_[k].name) {
      const Edge edge = edges_[i++];
      const NodeId other = edges_[k++].target;
      if (!left.is_atomic) equations_.push_back({edge.target, other, current_, edge.name});
      edges_.push_back(edge);
    } else {
      const bool is_left = k == right_end || (i < left_end && edges_[i].name < edges_[k].name);
      const Edge edge = edges_[is_left ? i++ : k++];
      if (!left.is_atomic) edges_.push_back(edge);
    }
  }
  return vertex_from(first, type, left.is_atomic);
}

std::string Workspace::describe(NodeId node) const {
  const Vertex& vertex = cells_[find(node)].vertex;
  if (vertex.is_atomic)
    return write_atoms(std::span(edges_).subspan(vertex.first_edge, vertex.edges));
  return vertex.type ? concat("the type ", write_word(vertex.type)) : "a structure with features";
}

std::string Workspace::clash() const {
  std::vector<Name> path;
  for (std::size_t i = current_; i > 0; i = equations_[i].cause)
    path.push_back(equations_[i].feature);
  std::ranges::reverse(path);
  return concat("at ", path.empty() ? "the root" : write_path(path), ", ",
                describe(equations_[current_].left), " clashes with ",
                describe(equations_[current_].right));
}

void Workspace::undo(const Mark& mark) {
  for (; trail_.size() > mark.trail; trail_.pop_back())
    cells_[trail_.back().first] = trail_.back().second;
  cells_.resize(mark.nodes);
  edges_.resize(mark.edges);
}

// Breadth first and by the order of features, which is the same for identical structures.
Graph Workspace::freeze(std::span<const NodeId> roots) {
  numbers_.assign(cells_.size(), kUnnumbered);
  atom_table_.assign(std::bit_ceil(2 * cells_.size() + 1), {Name(), kUnnumbered});
  numbered_.clear();
  const auto number_of_atom = [this](Name atom) -> NodeId& {
    std::size_t slot = hash_mix(0, Name::Hash()(atom));
    for (;; ++slot) {
      auto& [name, number] = atom_table_[slot & (atom_table_.size() - 1)];
      if (!name) name = atom;
      if (name == atom) return number;
    }
  };
  const auto number = [&](NodeId node) {
    node = find(node);
    const Vertex& vertex = cells_[node].vertex;
    NodeId& own =
        vertex.is_atom() ? number_of_atom(edges_[vertex.first_edge].name) : numbers_[node];
    if (own == kUnnumbered) {
      own = static_cast<NodeId>(numbered_.size());
      numbered_.push_back(node);
    }
    return own;
  };

  Graph graph;
  for (const NodeId root : roots) graph.roots.push_back(number(root));
  constexpr std::size_t kUsualSize = 16;
  graph.nodes.reserve(kUsualSize);
  graph.edges.reserve(2 * kUsualSize);
  while (graph.nodes.size() < numbered_.size()) {
    Vertex vertex = cells_[numbered_[graph.nodes.size()]].vertex;
    const std::span<const Edge> own = std::span(edges_).subspan(vertex.first_edge, vertex.edges);
    vertex.first_edge = static_cast<std::uint32_t>(graph.edges.size());
    graph.nodes.push_back(vertex);
    for (const Edge& edge : own)
      graph.edges.push_back({edge.name, vertex.is_atomic ? 0 : number(edge.target)});
  }
  return graph;
}

}  // namespace lexkb::fs
