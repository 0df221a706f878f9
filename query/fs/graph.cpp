#include "query/fs/graph.hpp"

#include <algorithm>

#include "kb/text/hash.hpp"
#include "query/fs/types.hpp"

namespace lexkb::fs {

std::optional<NodeId> Graph::follow(NodeId node, std::string_view feature) const {
  const std::span<const Edge> features = features_of(node);
  const auto found = std::ranges::lower_bound(features, feature, {},
                                              [](const Edge& edge) { return edge.name.text(); });
  if (found == features.end() || found->name.text() != feature) return std::nullopt;
  return found->target;
}

std::vector<bool> Graph::shared_nodes() const {
  std::vector<bool> is_reached(nodes.size());
  std::vector<bool> is_shared(nodes.size());
  const auto reach = [&](NodeId node) {
    is_shared[node] = is_reached[node] && !nodes[node].is_atom();
    is_reached[node] = true;
  };
  for (const NodeId root : roots) reach(root);
  for (NodeId node = 0; node < nodes.size(); ++node) {
    for (const Edge& edge : features_of(node)) reach(edge.target);
  }
  return is_shared;
}

std::size_t Graph::Hash::operator()(const Graph& graph) const {
  std::uint64_t hash = kHashSeed;
  for (const NodeId root : graph.roots) hash = hash_mix(hash, root);
  for (const Vertex& node : graph.nodes)
    hash = hash_mix(hash, Name::Hash()(node.type) + node.edges);
  for (const Edge& edge : graph.edges) hash = hash_mix(hash, Name::Hash()(edge.name) + edge.target);
  return hash;
}

bool subsumes(const Types& types, const Graph& general, const Graph& specific) {
  const auto by_name = [](const Edge& left, const Edge& right) { return left.name < right.name; };
  std::vector<std::optional<NodeId>> images(general.nodes.size());
  std::vector<std::pair<NodeId, NodeId>> pending{{general.roots.front(), specific.roots.front()}};
  while (!pending.empty()) {
    const auto [from, to] = pending.back();
    pending.pop_back();
    if (images[from]) {
      if (images[from] != to) return false;
      continue;
    }
    images[from] = to;
    const Vertex& source = general.nodes[from];
    const Vertex& image = specific.nodes[to];
    if (source.is_empty()) continue;
    if (source.is_atomic != image.is_atomic) return false;
    if (source.is_atomic &&
        !std::ranges::includes(general.edges_of(from), specific.edges_of(to), by_name))
      return false;
    if (types.join(source.type, image.type) != image.type) return false;
    for (const Edge& edge : general.features_of(from)) {
      const std::optional<NodeId> target = specific.follow(to, edge.name.text());
      if (!target) return false;
      pending.emplace_back(edge.target, *target);
    }
  }
  return true;
}

}  // namespace lexkb::fs
