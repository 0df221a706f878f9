// Writes elementary trees as GRAALAN's `Section trees` reads them.
#include <algorithm>
#include <array>

#include "kb/text/label.hpp"
#include "query/fs/notation.hpp"
#include "query/tag/grammar_state.hpp"

namespace lexkb {
namespace {

using WrittenKind = tag::TreeNode::Kind;

bool can_stand_bare(std::string_view name) {
  constexpr std::array<std::string_view, 7> kKeywords{"Top", "Bottom", "NA",     "OA",
                                                      "SA",  "Macro",  "Include"};
  return !name.empty() && std::ranges::all_of(name, is_label_byte) &&
         std::ranges::count(kKeywords, name) == 0;
}

std::string as_graalan_text(std::string_view text) {
  std::string written = "\"";
  for (const char c : text) written += c == '"' ? "&quot;" : c == '&' ? "&amp;" : concat(c);
  return written + '"';
}

std::string as_graalan_name(std::string_view name) {
  return can_stand_bare(name) ? std::string(name) : as_graalan_text(name);
}

/// Only double quotes keep an atom from being read as a macro's call or a comment.
std::string hidden_from_expansion(std::string notation) {
  for (std::size_t open = 0; (open = notation.find('\'', open)) != std::string::npos;) {
    std::size_t close = open + 1;
    while (notation[close] != '\'') close += notation[close] == '\\' ? 2U : 1U;
    if (notation.find_first_of("$/", open) < close && notation.find('"', open) > close)
      notation[open] = notation[close] = '"';
    open = close + 1;
  }
  return notation;
}

class ElementaryTreeWriter {
 public:
  explicit ElementaryTreeWriter(const tag::ElementaryTree& tree)
      : tree_(tree), structures_(tree.features, fs::StructureWriter::Unknowns::kVariables) {}

  std::string write() {
    text_ = concat(tree_.foot ? "Auxiliary " : "Initial ", as_graalan_name(tree_.name));
    if (!tree_.family.empty()) text_ += " Family " + as_graalan_name(tree_.family);
    write_structure("Interface", tree_.interface());
    write_node(0, 1);
    return text_ + '\n';
  }

 private:
  void write_node(tag::Place place, std::size_t depth) {
    const tag::TreeNode& node = tree_.nodes[place];
    const bool is_bracketed = place == 0 || !node.children.empty();
    text_ += concat('\n', std::string(2 * depth, ' '), is_bracketed ? "(" : "");
    if (!node.name.empty()) text_ += as_graalan_name(node.name) + ": ";
    write_kind(place);
    write_structure("Top", tag::slot(place, tag::kTop));
    write_structure("Bottom", tag::slot(place, tag::kBottom));
    for (const tag::Place child : node.children) write_node(child, depth + 1);
    if (is_bracketed) text_ += ')';
  }

  void write_kind(tag::Place place) {
    constexpr std::array<std::string_view, 5> kMarks{"", "!", "*", "<>", "<co>"};
    const tag::TreeNode& node = tree_.nodes[place];
    if (node.kind == WrittenKind::kWord) {
      text_ += as_graalan_text(node.word);
      return;
    }
    const fs::NodeId category = tree_.features.roots[tag::slot(place, tag::kCategory)];
    const std::string_view name = tree_.features.atom_at(category).text();
    text_ += can_stand_bare(name)
                 ? std::string(name)
                 : concat('{', hidden_from_expansion(structures_.write(category)), '}');
    text_ += kMarks[static_cast<std::size_t>(node.kind)];
    if (node.kind != WrittenKind::kFoot && node.kind != WrittenKind::kSubstitution)
      write_constraints(node);
  }

  void write_constraints(const tag::TreeNode& node) {
    if (node.adjunction == tag::TreeNode::Adjunction::kNull) text_ += " NA";
    if (node.adjunction == tag::TreeNode::Adjunction::kObligatory) text_ += " OA";
    std::vector<std::string> names(node.selection.size());
    std::ranges::transform(node.selection, names.begin(), as_graalan_name);
    if (!names.empty()) text_ += concat(" SA(", join(names, " "), ')');
  }

  void write_structure(std::string_view keyword, std::size_t slot) {
    const std::string notation = structures_.write_unless_empty(tree_.features.roots[slot]);
    if (!notation.empty()) text_ += concat(' ', keyword, ' ', hidden_from_expansion(notation));
  }

  const tag::ElementaryTree& tree_;
  fs::StructureWriter structures_;
  std::string text_;
};

}  // namespace

std::string TagGrammar::to_string(std::string_view name) const {
  std::string text;
  for (const tag::ElementaryTree& tree : state_->trees()) {
    if (name.empty() || name == tree.name || name == tree.family)
      text += ElementaryTreeWriter(tree).write();
  }
  if (text.empty()) fail("no tree or family is named ", quote(name));
  return text;
}

}  // namespace lexkb
