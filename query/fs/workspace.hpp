// Feature structures at work: unified in place, and restored by a trail.
#pragma once

#include <string>

#include "query/fs/graph.hpp"
#include "query/fs/types.hpp"

namespace lexkb::fs {

/// Nodes are merged by union-find, so cycles need no care, and nothing recurses. For one thread.
class Workspace {
 public:
  /// The types must outlive it.
  explicit Workspace(const Types& types) : types_(&types) {}

  /// Forgets all nodes, and keeps the memory.
  void reset(const Types& types);

  [[nodiscard]] const Types& types() const { return *types_; }

  /// These throw Error past the limit on nodes. Features must differ; atoms need not.
  NodeId add(Name type = {}, std::vector<Edge> features = {});
  NodeId add_atoms(const std::vector<Name>& atoms);

  /// A new structure that has only this path, which leads to `end`.
  NodeId add_path(std::span<const Name> path, NodeId end);

  /// Where the nodes of a graph are, once it is copied in. The graph must outlive it.
  struct Copy {
    const Graph* graph;
    NodeId base;

    [[nodiscard]] NodeId root(std::size_t index = 0) const { return base + graph->roots[index]; }
  };
  Copy load(const Graph& graph);

  /// After a failure the two are partly merged: undo it.
  [[nodiscard]] bool unify(NodeId left, NodeId right);

  /// After a failure: "at agr.num, 'sg' clashes with 'pl'".
  [[nodiscard]] std::string clash() const;

  struct Mark {
    std::size_t nodes;
    std::size_t edges;
    std::size_t trail;
  };
  [[nodiscard]] Mark mark() const { return {cells_.size(), edges_.size(), trail_.size()}; }

  /// Takes back every node and every unification since the mark.
  void undo(const Mark& mark);

  /// What these nodes reach.
  Graph freeze(std::span<const NodeId> roots);
  Graph freeze(NodeId root) { return freeze({&root, 1}); }

 private:
  struct Cell {
    Vertex vertex;
    NodeId merged_into;  ///< Itself, while it stands for its class.
    std::uint32_t rank = 0;
  };
  struct Equation {
    NodeId left;
    NodeId right;
    std::size_t cause = 0;  ///< The earlier one whose `feature` this follows from.
    Name feature = {};
  };

  [[nodiscard]] NodeId find(NodeId node) const;
  [[nodiscard]] Vertex vertex_from(std::size_t first_edge, Name type, bool is_atomic) const;
  NodeId add_cell(const Vertex& vertex);
  std::optional<Vertex> combine(const Vertex& left, const Vertex& right);
  Vertex merge_edges(const Vertex& left, const Vertex& right, Name type);
  [[nodiscard]] std::string describe(NodeId node) const;

  const Types* types_;
  std::vector<Cell> cells_;
  std::vector<Edge> edges_;  ///< Only appended to, so that the trail needs to keep cells alone.
  std::vector<std::pair<NodeId, Cell>> trail_;
  std::vector<Equation> equations_;
  std::size_t current_ = 0;

  // For freezing.
  std::vector<NodeId> numbers_;
  std::vector<NodeId> numbered_;
  std::vector<std::pair<Name, NodeId>> atom_table_;
};

}  // namespace lexkb::fs
