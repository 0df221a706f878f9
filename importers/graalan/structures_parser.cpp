#include "importers/graalan/parsers.hpp"
#include "query/fs/notation.hpp"

namespace lexkb {
namespace {

Element parse_type_declaration(Source& source, Element type) {
  type.set("name", fs::StructureReader::read_word(source, "the name of the type").text());
  if (!source.accept(":")) return type;
  do {
    type.add(source.element("supertype"))
        .set("name", fs::StructureReader::read_word(source, "a supertype").text());
  } while (source.accept(","));
  return type;
}

/// The hierarchy and the other structures may be in other files, so nothing is solved here. Only a
/// structure in brackets that stands on its own is taken apart, into a row for each path.
std::vector<fs::PathConstraint> parse_structure_rows(Source& source, const Element& structure) {
  const fs::Types no_types;
  const fs::Graph unknown{{fs::Vertex()}, {}, {0}};
  bool names_another = false;
  const fs::Library library = [&](std::string_view /*name*/) {
    names_another = true;
    return &unknown;
  };
  fs::Workspace workspace(no_types);
  fs::StructureReader reader(workspace, library);
  std::vector<fs::PathConstraint> rows = reader.read_conjuncts(source);
  try {
    reader.require_tags_defined();
  } catch (const Error& error) {
    source.fail(structure, error.what());
  }
  if (names_another || rows.size() > 1 || rows[0].path != "<>" || !rows[0].value.ends_with(']'))
    return rows;
  return fs::constraints_of(workspace.freeze(fs::StructureReader(workspace).read(rows[0].value)));
}

Element parse_named_structure(Source& source, Element structure) {
  structure.set("name", fs::StructureReader::read_word(source, "the name of the structure").text());
  source.expect(":");
  for (const auto& [path, value, same_as] : parse_structure_rows(source, structure)) {
    structure.add({.line = structure.line, .name = "constraint"})
        .set("path", path)
        .set("value", value)
        .set("same_as", same_as);
  }
  return structure;
}

}  // namespace

void parse_structures(Source& source) {
  Element& document = source.document("structures");
  while (!source.section_ends()) {
    Element type = source.element("type");
    Element structure = source.element("structure");
    if (source.accept_word("Type")) {
      document.add(parse_type_declaration(source, std::move(type)));
    } else if (source.accept_word("Structure")) {
      document.add(parse_named_structure(source, std::move(structure)));
    } else {
      source.fail_expecting("Type, Structure or `end of section`");
    }
  }
}

}  // namespace lexkb
