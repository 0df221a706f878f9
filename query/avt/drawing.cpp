#include <algorithm>
#include <unordered_map>

#include "kb/avt/notation.hpp"
#include "kb/limits.hpp"
#include "kb/text/graphviz.hpp"
#include "lexkb/algebra.hpp"

namespace lexkb {
namespace {

/// Its name in brackets; with its values too, if nothing stands below any of them.
std::string heading_of(const Attribute& attribute) {
  const Avt alone({attribute});
  if (alone.depth() == 1) return write_without_labels(alone);
  std::string text = attribute.indexed() ? "[" : "(";
  write_name(text, attribute.name());
  return text + (attribute.indexed() ? ']' : ')');
}

class Drawing {
 public:
  std::string of(const Avt& tree) {
    for (const Attribute& attribute : tree.attributes()) draw(attribute);
    return std::move(text_);
  }

 private:
  void draw(const Attribute& attribute) {
    text_ += heading_of(attribute) + '\n';
    if (std::ranges::all_of(attribute.values(), &Avt::is_true, &Value::below)) return;
    draw_branches(attribute.values());
  }

  void draw(const Value& value) {
    write_name(text_, value.name);
    text_ += '\n';
    draw_branches(value.below.attributes());
  }

  template <class Node>
  void draw_branches(std::span<const Node> nodes) {
    const std::size_t width = margin_.size();
    for (const Node& node : nodes) {
      const bool last = &node == &nodes.back();
      (text_ += margin_) += last ? "└─ " : "├─ ";
      // The margins of a deep tree are most of its drawing.
      if (text_.size() > limits::kWrittenBytes)
        fail("the drawing is larger than the limit of ", limits::kWrittenBytes, " bytes");
      margin_ += last ? "   " : "│  ";
      draw(node);
      margin_.resize(width);
    }
  }

  std::string text_;
  std::string margin_;
};

/// Boxes for attributes and plain words for values. A shared attribute is drawn once.
class DotGraph {
 public:
  std::string of(const Avt& tree) {
    text_ = "digraph avt {\n  rankdir=LR;\n  node [shape=plain];\n  edge [arrowhead=none];\n";
    text_ += tree.attributes().empty() ? concat("  n0 [label=", tree.to_string(), "];\n")
                                       : "  n0 [shape=point];\n";
    link(0, tree);
    return text_ + "}\n";
  }

 private:
  void link(std::size_t parent, const Avt& tree) {
    for (const Attribute& attribute : tree.attributes()) add_edge(parent, node_of(attribute));
  }

  std::size_t node_of(const Attribute& attribute) {
    if (const auto found = nodes_.find(attribute); found != nodes_.end()) return found->second;
    const std::size_t node = add_node(
        attribute.name(), attribute.indexed() ? ", shape=box" : ", shape=box, style=rounded");
    for (const Value& value : attribute.values()) {
      const std::size_t leaf = add_node(value.name, "");
      add_edge(node, leaf);
      link(leaf, value.below);
    }
    return nodes_[attribute] = node;
  }

  std::size_t add_node(std::string_view label, std::string_view style) {
    text_ += concat("  n", ++count_, " [label=", dot_string(label), style, "];\n");
    return count_;
  }

  void add_edge(std::size_t from, std::size_t to) {
    text_ += concat("  n", from, " -> n", to, ";\n");
  }

  std::string text_;
  std::size_t count_ = 0;
  std::unordered_map<Attribute, std::size_t> nodes_;
};

}  // namespace

std::string to_drawing(const Avt& tree) {
  require_unfoldable(tree);
  return tree.attributes().empty() ? tree.to_string() + '\n' : Drawing().of(tree);
}

std::string to_dot(const Avt& tree) { return DotGraph().of(tree); }

}  // namespace lexkb
