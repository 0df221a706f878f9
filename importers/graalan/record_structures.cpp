#include "importers/graalan/record_structures.hpp"

#include "query/tag/elementary_tree.hpp"

namespace lexkb {
namespace {

/// Notation that could pass for a name gets a tag of its own.
std::string as_category(fs::Name atom, const std::string& notation, std::size_t node) {
  if (!atom.text().empty() && !tag::is_category_notation(atom.text()))
    return std::string(atom.text());
  return tag::is_category_notation(notation) ? notation : concat("(c", node, ')', notation);
}

}  // namespace

fs::NodeId RecordStructures::add(std::size_t child, std::string_view attribute) {
  targets_.push_back({child, attribute});
  return roots_.emplace_back(workspace_.add());
}

void RecordStructures::read(fs::NodeId into) {
  const Element at = source_.element("");
  if (!workspace_.unify(into, reader_.read(source_))) source_.fail(at, workspace_.clash());
}

bool RecordStructures::accept(std::string_view keyword, fs::NodeId into) {
  if (!source_.accept_word(keyword)) return false;
  read(into);
  return true;
}

void RecordStructures::write(Element& record) {
  reader_.require_tags_defined();
  const fs::Graph graph = workspace_.freeze(roots_);
  fs::StructureWriter writer(graph, fs::StructureWriter::Unknowns::kVariables);
  for (std::size_t i = 0; i < targets_.size(); ++i) {
    const auto [child, attribute] = targets_[i];
    const fs::NodeId root = graph.roots[i];
    Element& owner = child == kRecord ? record : record.children[child];
    owner.set(attribute, attribute == "category"
                             ? as_category(graph.atom_at(root), writer.write(root), child)
                             : writer.write_unless_empty(root));
  }
}

}  // namespace lexkb
