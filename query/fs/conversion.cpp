// Between attribute value trees and feature structures.
#include <algorithm>

#include "query/avt/flat.hpp"
#include "query/fs/internals.hpp"

namespace lexkb {

std::vector<fs::Graph> fs::graphs_of(const Avt& tree) {
  std::vector<Graph> graphs;
  const Types no_types;
  Workspace workspace(no_types);
  for (const Avt& flat : tree.is_false() ? std::vector<Avt>() : flatten(tree)) {
    workspace.reset(no_types);
    const NodeId root = workspace.add();
    for (const Attribute& attribute : flat.attributes()) {
      std::vector<Name> path;
      for (const std::string_view step : split(attribute.name(), '.')) path.emplace_back(step);
      std::vector<Name> atoms;
      for (const Value& value : attribute.values()) atoms.emplace_back(value.name);
      if (!workspace.unify(root, workspace.add_path(path, workspace.add_atoms(atoms))))
        fail("the tree has no feature structure: ", workspace.clash());
    }
    graphs.push_back(workspace.freeze(root));
  }
  return graphs;
}

std::vector<FeatureStructure> to_structures(const Avt& tree) {
  std::vector<FeatureStructure> structures;
  for (fs::Graph& graph : fs::graphs_of(tree))
    structures.push_back(StructureInternals::make(std::move(graph), {}));
  return structures;
}

Avt to_avt(const FeatureStructure& structure) {
  const fs::Graph& graph = StructureInternals::graph(structure);
  if (graph.nodes.front().is_atomic) fail("a tree cannot be an atom");
  for (const fs::PathConstraint& constraint : fs::constraints_of(graph)) {
    if (!constraint.same_as.empty())
      fail("a tree cannot say that ", constraint.path, " is the same as ", constraint.same_as);
  }
  std::vector<Attribute> attributes;
  std::vector<std::pair<fs::NodeId, std::string>> pending{{0, ""}};
  while (!pending.empty()) {
    const auto [node, path] = std::move(pending.back());
    pending.pop_back();
    if (const fs::Name type = graph.nodes[node].type)
      fail("a tree cannot have the type ", quote(type.text()));
    for (const fs::Edge& edge : graph.features_of(node))
      pending.emplace_back(edge.target, concat(path, node == 0 ? "" : ".", edge.name.text()));
    if (!graph.nodes[node].is_atomic) continue;
    std::vector<Value> values;
    for (const fs::Edge& atom : graph.edges_of(node))
      values.push_back({std::string(atom.name.text())});
    attributes.emplace_back(path, std::move(values));
  }
  std::ranges::sort(attributes, {}, &Attribute::name);
  return Avt(std::move(attributes));
}

}  // namespace lexkb
