#include <ostream>

#include "kb/avt/notation.hpp"
#include "query/fs/internals.hpp"

namespace lexkb {
namespace {

using Inside = StructureInternals;

/// One for each thread, so that a unification allocates only its result.
fs::Workspace& scratch_workspace(const Signature& signature) {
  thread_local fs::Workspace workspace(Inside::types(signature));
  workspace.reset(Inside::types(signature));
  return workspace;
}

const Signature& common_signature(const FeatureStructure& left, const FeatureStructure& right) {
  const Signature& own = Inside::signature(left);
  return Inside::types(own).empty() ? Inside::signature(right) : own;
}

std::optional<fs::NodeId> merge_in(fs::Workspace& workspace, const FeatureStructure& left,
                                   const FeatureStructure& right) {
  const fs::NodeId root = workspace.load(Inside::graph(left)).root();
  if (!workspace.unify(root, workspace.load(Inside::graph(right)).root())) return std::nullopt;
  return root;
}

std::optional<fs::NodeId> satisfy_in(fs::Workspace& workspace, std::string_view description,
                                     const Signature& signature) {
  require_plain_text(description);
  Scanner scanner(description);
  fs::StructureReader reader(workspace, Inside::library(signature));
  const std::optional<fs::NodeId> root = reader.read_description(scanner);
  if (!scanner.at_end()) scanner.fail_expecting("'&' or the end of the description");
  reader.require_tags_defined();
  return root;
}

std::optional<FeatureStructure> frozen(fs::Workspace& workspace, std::optional<fs::NodeId> root,
                                       const Signature& signature) {
  if (!root) return std::nullopt;
  return Inside::make(workspace.freeze(*root), signature);
}

std::vector<std::string_view> names_of(std::span<const fs::Edge> edges) {
  std::vector<std::string_view> names;
  for (const fs::Edge& edge : edges) names.push_back(edge.name.text());
  return names;
}

}  // namespace

FeatureStructure::FeatureStructure() {
  static const FeatureStructure kEmpty = Inside::make({{fs::Vertex()}, {}, {0}}, {});
  state_ = kEmpty.state_;
}

FeatureStructure FeatureStructure::parse(std::string_view text, const Signature& signature) {
  if (trim(text).empty()) Scanner(text).fail_expecting("a feature structure");
  fs::Workspace& workspace = scratch_workspace(signature);
  fs::StructureReader reader(workspace, Inside::library(signature));
  const fs::NodeId root = reader.read(text);
  reader.require_tags_defined();
  return Inside::make(workspace.freeze(root), signature);
}

std::string_view FeatureStructure::type() const { return state_->graph.nodes.front().type.text(); }

std::vector<std::string_view> FeatureStructure::atoms() const {
  if (!state_->graph.nodes.front().is_atomic) return {};
  return names_of(state_->graph.edges_of(0));
}

std::vector<std::string_view> FeatureStructure::features() const {
  return names_of(state_->graph.features_of(0));
}

std::optional<FeatureStructure> FeatureStructure::find(std::string_view feature) const {
  fs::Workspace& workspace = scratch_workspace(state_->signature);
  workspace.load(state_->graph);
  return frozen(workspace, state_->graph.follow(0, feature), state_->signature);
}

std::string FeatureStructure::to_string() const {
  return fs::StructureWriter(state_->graph).write(0);
}

std::string FeatureStructure::to_description() const {
  return fs::write_description(fs::constraints_of(state_->graph));
}

bool operator==(const FeatureStructure& left, const FeatureStructure& right) {
  return left.state_->graph == right.state_->graph;
}

std::optional<FeatureStructure> unify(const FeatureStructure& left, const FeatureStructure& right) {
  const Signature& signature = common_signature(left, right);
  fs::Workspace& workspace = scratch_workspace(signature);
  return frozen(workspace, merge_in(workspace, left, right), signature);
}

std::optional<std::string> why_not_unifiable(const FeatureStructure& left,
                                             const FeatureStructure& right) {
  fs::Workspace& workspace = scratch_workspace(common_signature(left, right));
  if (merge_in(workspace, left, right)) return std::nullopt;
  return workspace.clash();
}

bool subsumes(const FeatureStructure& general, const FeatureStructure& specific) {
  return fs::subsumes(Inside::types(common_signature(general, specific)), Inside::graph(general),
                      Inside::graph(specific));
}

std::optional<FeatureStructure> most_general_satisfier(std::string_view description,
                                                       const Signature& signature) {
  fs::Workspace& workspace = scratch_workspace(signature);
  return frozen(workspace, satisfy_in(workspace, description, signature), signature);
}

std::optional<std::string> why_not_satisfiable(std::string_view description,
                                               const Signature& signature) {
  fs::Workspace& workspace = scratch_workspace(signature);
  if (satisfy_in(workspace, description, signature)) return std::nullopt;
  return workspace.clash();
}

bool satisfies(const FeatureStructure& structure, std::string_view description) {
  const auto least = most_general_satisfier(description, Inside::signature(structure));
  return least && subsumes(*least, structure);
}

std::ostream& operator<<(std::ostream& out, const FeatureStructure& structure) {
  return out << structure.to_string();
}

}  // namespace lexkb
