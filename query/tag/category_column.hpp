// The column `category` of a tree's node: a plain name, or else the notation of a structure.
#pragma once

#include "kb/text/strings.hpp"
#include "query/fs/notation.hpp"

namespace lexkb::tag {

constexpr bool is_category_notation(std::string_view text) {
  return text.find_first_of("?'(-") == 0;
}

/// The node's place makes a variable or a tag unique, where the notation could pass for a name.
inline std::string category_text(const fs::Graph& graph, fs::StructureWriter& writer,
                                 fs::NodeId category, std::size_t place) {
  const std::string_view atom = graph.atom_at(category).text();
  if (!atom.empty() && !is_category_notation(atom)) return std::string(atom);
  std::string text = writer.write_unless_empty(category);
  if (text.empty()) return concat("?any", place);
  if (is_category_notation(text)) return text;
  if (!graph.nodes[category].is_atomic) return concat("(c", place, ')', text);
  // Of several atoms, the first is a number or a sign, which quotes do not change.
  return concat("'", text.insert(text.find('|'), "'"));
}

}  // namespace lexkb::tag
