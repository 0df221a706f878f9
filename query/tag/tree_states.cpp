#include "query/tag/tree_states.hpp"

#include "kb/limits.hpp"

namespace lexkb::tag {

TreeStates::TreeStates(const fs::Types& types, const std::vector<AnchoredTree>& trees)
    : trees_(trees), ports_(trees.size()), workspace_(types) {
  states_.push_back(&state_ids_.emplace(fs::Graph(), kStart).first->first);
}

std::vector<TreeStates::Port> TreeStates::find_ports(const AnchoredTree& anchored) {
  const fs::Graph& graph = anchored.features;
  const ElementaryTree& tree = *anchored.tree;
  std::vector<Port> ports;
  for (const Part part : {kCategory, kTop, kBottom}) {
    const auto owner = static_cast<Place>(tree.offered(part) / kParts);
    ports.push_back({graph.roots[tree.offered(part)], owner, owner, true});
  }
  std::vector<std::optional<Port>> reach(graph.nodes.size());
  for (Place place = 0; place < tree.nodes.size(); ++place) {
    std::vector<fs::NodeId> pending;
    for (const Part part : {kCategory, kTop, kBottom})
      pending.push_back(graph.roots[slot(place, part)]);
    while (!pending.empty()) {
      const fs::NodeId node = pending.back();
      pending.pop_back();
      std::optional<Port>& port = reach[node];
      if (port && port->last == place) continue;
      port = {node, port ? port->first : place, place};
      for (const fs::Edge& edge : graph.features_of(node)) pending.push_back(edge.target);
    }
  }
  for (const std::optional<Port>& port : reach) {
    if (port && port->first != port->last && !graph.nodes[port->node].is_atom())
      ports.push_back(*port);
  }
  return ports;
}

bool TreeStates::Port::matters_to(Stretch part) const {
  const bool touches = part.begin < part.end && first < part.end && last >= part.begin;
  return touches && (is_offered || first < part.begin || last >= part.end);
}

// Each result is remembered, so even the smallest unification has a price.
fs::Workspace::Copy TreeStates::load(const fs::Graph& graph) {
  constexpr std::size_t kLeastSteps = 12;
  work_ += kLeastSteps + (graph.nodes.size() + graph.edges.size()) / 4;
  return workspace_.load(graph);
}

// The tree is loaded first, so its nodes keep their numbers.
fs::Workspace::Copy TreeStates::begin(std::uint32_t tree) {
  if (ports_[tree].empty()) ports_[tree] = find_ports(trees_[tree]);
  workspace_.reset(workspace_.types());
  return load(trees_[tree].features);
}

bool TreeStates::restore(std::uint32_t tree, Stretch part, StateId state) {
  const auto copy = load(*states_[state]);
  std::size_t next = 0;
  for (const Port& port : ports_[tree]) {
    if (port.matters_to(part) && !workspace_.unify(port.node, copy.root(next++))) return false;
  }
  return true;
}

StateId TreeStates::keep(std::uint32_t tree, Stretch part) {
  std::vector<fs::NodeId> roots;
  for (const Port& port : ports_[tree]) {
    if (port.matters_to(part)) roots.push_back(port.node);
  }
  const auto [found, is_new] = state_ids_.try_emplace(workspace_.freeze(roots), next_id(states_));
  if (is_new) {
    states_.push_back(&found->first);
    stored_ += found->first.nodes.size() + found->first.edges.size();
    if (stored_ > limits::kStructureFeatures)
      fail("the chart passes the limit of ", limits::kStructureFeatures, " features");
  }
  return found->second;
}

StateId TreeStates::extend(std::uint32_t tree, Place child, StateId before, StateId own) {
  const TreeNode& node = trees_[tree].tree->nodes[child];
  const auto [known, is_new] = extensions_.try_emplace({tree, child, before, own}, kFailed);
  if (!is_new) return known->second;
  begin(tree);
  if (restore(tree, {node.parent + 1, child}, before) && restore(tree, {child, node.end}, own))
    known->second = keep(tree, {node.parent + 1, node.end});
  return known->second;
}

StateId TreeStates::close(std::uint32_t tree, Place node, StateId below,
                          std::optional<StateId> offer) {
  const auto [known, is_new] =
      closings_.try_emplace({tree, node, below, offer.value_or(kFailed)}, kFailed);
  if (!is_new) return known->second;
  const Place end = trees_[tree].tree->nodes[node].end;
  const std::array own = parts_of(begin(tree), node);
  const bool fits = restore(tree, {node + 1, end}, below) &&
                    (offer ? unify_parts(workspace_, own, parts_of(load(*states_[*offer]), 0))
                           : workspace_.unify(own[kTop], own[kBottom]));
  if (fits) known->second = keep(tree, {node, end});
  return known->second;
}

fs::Name TreeStates::category(StateId offer) const {
  return states_[offer]->atom_at(states_[offer]->roots[kCategory]);
}

bool TreeStates::can_have_category(StateId offer, fs::Name category) {
  workspace_.reset(workspace_.types());
  const fs::NodeId own = workspace_.load(*states_[offer]).root(kCategory);
  return workspace_.unify(own, workspace_.add_atoms({category}));
}

}  // namespace lexkb::tag
