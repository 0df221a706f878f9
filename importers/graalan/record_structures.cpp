#include "importers/graalan/record_structures.hpp"

#include "query/tag/category_column.hpp"

namespace lexkb {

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
    owner.set(attribute, attribute == "category" ? tag::category_text(graph, writer, root, child)
                                                 : writer.write_unless_empty(root));
  }
}

}  // namespace lexkb
