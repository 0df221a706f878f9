// Feature structures at rest.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "query/fs/name.hpp"

namespace lexkb::fs {

class Types;

using NodeId = std::uint32_t;

/// A feature and its value; in an atomic node, one of its atoms.
struct Edge {
  Name name;
  NodeId target = 0;

  bool operator==(const Edge&) const = default;
};

struct Vertex {
  Name type = {};  ///< None is the most general.
  std::uint32_t first_edge = 0;
  std::uint32_t edges = 0;  ///< Sorted by name.
  bool is_atomic = false;   ///< An atom, or a disjunction of them.

  [[nodiscard]] bool is_atom() const { return is_atomic && edges == 1; }
  [[nodiscard]] bool is_empty() const { return !type && edges == 0; }
  bool operator==(const Vertex&) const = default;
};

/// One structure or several that share nodes. Only Workspace::freeze makes one, and numbers its
/// nodes in such a way that identical structures are equal. Equal atoms are one node.
struct Graph {
  std::vector<Vertex> nodes;
  std::vector<Edge> edges;
  std::vector<NodeId> roots;

  [[nodiscard]] std::span<const Edge> edges_of(NodeId node) const {
    return std::span(edges).subspan(nodes[node].first_edge, nodes[node].edges);
  }

  /// None for an atomic node.
  [[nodiscard]] std::span<const Edge> features_of(NodeId node) const {
    return nodes[node].is_atomic ? std::span<const Edge>() : edges_of(node);
  }

  /// No name unless the node is a single atom.
  [[nodiscard]] Name atom_at(NodeId node) const {
    return nodes[node].is_atom() ? edges_of(node).front().name : Name();
  }

  [[nodiscard]] std::optional<NodeId> follow(NodeId node, std::string_view feature) const;

  /// For each node, whether several edges or roots lead to it. A single atom never counts.
  [[nodiscard]] std::vector<bool> shared_nodes() const;

  bool operator==(const Graph&) const = default;

  struct Hash {
    std::size_t operator()(const Graph& graph) const;
  };
};

/// Whether the first root of the one maps onto that of the other, keeping features and sharing.
bool subsumes(const Types& types, const Graph& general, const Graph& specific);

}  // namespace lexkb::fs
