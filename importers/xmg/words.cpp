#include "importers/xmg/words.hpp"

#include <array>

#include "importers/xmg/structures.hpp"

namespace lexkb::xmg {
namespace {

constexpr EnumNames<bool, 2> kIsBottom{{"top", "bot"}};

/// NAME from `family[@name=NAME]`.
std::string family_of(const Element& anchor) {
  constexpr std::string_view kOpening = "[@name=";
  const std::string id = anchor.required("tree_id");
  const std::size_t opening = id.find(kOpening);
  if (opening == std::string::npos || !id.ends_with(']'))
    anchor.fail(concat("tree_id=", quote(id), " must be family[@name=NAME]"));
  std::string_view name = std::string_view(id).substr(opening + kOpening.size());
  name = trim(name.substr(0, name.size() - 1));
  if (name.size() > 1 && name.find_first_of("'\"") == 0) name = name.substr(1, name.size() - 2);
  return std::string(name);
}

/// Lexicons call the anchor `anc`, whatever name its tree gives it.
std::string node_named_by(const Element& equation) {
  const std::string name = equation.required("node_id");
  return name == "anc" ? "anchor" : name;
}

void add_coanchor(Record& lemma, const Element& coanchor) {
  for (const Element& word : coanchor.children) {
    if (word.name != "lex") word.fail_unexpected("<lex>");
    if (std::string text = squeeze(word.text()); !text.empty())
      lemma.add("coanchor").set("node", coanchor.required("node_id")).set("word", std::move(text));
  }
}

}  // namespace

Record read_anchor(const Element& lemma, const Element& anchor) {
  if (anchor.name != "anchor") anchor.fail_unexpected("<anchor>");
  Record record("tag_lemmas");
  record.set("lemma", lemma.required("name")).set("category", lemma.required("cat"));
  record.set("family", family_of(anchor));

  Structures structures;
  std::vector<fs::NodeId> roots{structures.read_inside(child_named(&anchor, "filter"))};
  std::vector<const Element*> equations;
  for (const Element& part : anchor.children) {
    if (part.name == "coanchor") add_coanchor(record, part);
    if (part.name != "equation") continue;
    equations.push_back(&part);
    roots.push_back(structures.read_inside(&part));
  }
  const fs::Graph& graph = structures.settle(roots);
  fs::StructureWriter writer(graph, fs::StructureWriter::Unknowns::kVariables);
  set_unless_empty(record, "filter", writer.write_unless_empty(graph.roots.front()));
  for (std::size_t i = 0; i < equations.size(); ++i) {
    set_unless_empty(record.add("equation").set("node", node_named_by(*equations[i])),
                     equations[i]->choice("type", kIsBottom, true) ? "bottom" : "top",
                     writer.write_unless_empty(graph.roots[i + 1]));
  }
  return record;
}

Record read_reading(const Element& morph, const Element& reference) {
  if (reference.name != "lemmaref") reference.fail_unexpected("<lemmaref>");
  Record record("tag_forms");
  record.set("form", morph.required("lex")).set("lemma", reference.required("name"));
  record.set("category", reference.required("cat"));

  Structures structures;
  const std::array roots{structures.read_inside(&reference)};
  const Sides sides = structures.sides_of(structures.settle(roots).roots[0], Loose::kToBottom);
  const fs::Graph graph = structures.workspace().freeze(std::array{sides.top, sides.bottom});
  fs::StructureWriter writer(graph, fs::StructureWriter::Unknowns::kVariables);
  set_unless_empty(record, "top", writer.write_unless_empty(graph.roots[0]));
  set_unless_empty(record, "bottom", writer.write_unless_empty(graph.roots[1]));
  return record;
}

}  // namespace lexkb::xmg
