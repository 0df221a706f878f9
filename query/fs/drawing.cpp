// A feature structure as a matrix for the terminal, and as a graph for Graphviz.
#include <algorithm>
#include <array>

#include "kb/limits.hpp"
#include "kb/text/graphviz.hpp"
#include "kb/text/width.hpp"
#include "query/fs/internals.hpp"

namespace lexkb::fs {
namespace {

/// A value, measured so that a drawing that is too large is refused before it is made.
struct Panel {
  std::string feature = {};  ///< That leads to it; empty for the root, and for a type's row.
  std::string text = {};     ///< What stands before its rows, or is all of it.
  std::vector<Panel> rows = {};
  std::size_t feature_width = 0;  ///< Of its rows, with the gap after them.
  std::size_t inner_width = 0;
  std::size_t height = 1;

  [[nodiscard]] std::size_t width() const {
    return terminal_width(text) + (rows.empty() ? 0 : inner_width + 4);
  }
  [[nodiscard]] std::size_t indent_of(const Panel& row) const {
    return row.feature.empty() ? 0 : feature_width;
  }
};

class MatrixLayout {
 public:
  explicit MatrixLayout(const Graph& graph) : graph_(graph), is_shared_(graph.shared_nodes()) {}

  Panel measure(NodeId node, std::size_t depth) {
    Panel panel;
    if (is_shared_[node]) {
      const auto [tag, is_new] = tags_.try_emplace(node, tags_.size() + 1);
      panel.text = concat('(', tag->second, is_new ? ") " : ")");
      if (!is_new) return panel;
    }
    const Vertex& vertex = graph_.nodes[node];
    if (vertex.is_atomic) {
      panel.text += write_atoms(graph_.edges_of(node));
    } else if (vertex.is_empty()) {
      panel.text += "[]";
    } else {
      add_rows(panel, node, depth);
    }
    return panel;
  }

 private:
  void add_rows(Panel& panel, NodeId node, std::size_t depth) {
    if (depth > limits::kStructureDepth)
      fail("the matrix is nested deeper than the limit of ", limits::kStructureDepth);
    if (const Name type = graph_.nodes[node].type) panel.rows.push_back({.text = write_word(type)});
    for (const Edge& edge : graph_.edges_of(node)) {
      Panel& row = panel.rows.emplace_back(measure(edge.target, depth + 1));
      row.feature = write_word(edge.name);
      panel.feature_width = std::max(panel.feature_width, terminal_width(row.feature) + 2);
      require_writable(bytes_ += row.feature.size() + row.text.size());
    }
    panel.height = 0;
    for (const Panel& row : panel.rows) {
      panel.inner_width = std::max(panel.inner_width, panel.indent_of(row) + row.width());
      panel.height += row.height;
    }
    constexpr std::size_t kBytesOfACell = 3;
    require_writable(panel.width() * panel.height * kBytesOfACell);
  }

  const Graph& graph_;
  std::vector<bool> is_shared_;
  std::unordered_map<NodeId, std::size_t> tags_;
  std::size_t bytes_ = 0;
};

/// Gives each line its piece of a tall bracket: the only, the first, a middle or the last one.
void paint_bracket(std::span<std::string> lines, const std::array<std::string_view, 4>& pieces) {
  for (std::size_t i = 0; i < lines.size(); ++i)
    lines[i] += pieces[lines.size() == 1 ? 0 : i == 0 ? 1 : i + 1 < lines.size() ? 2 : 3];
}

/// Adds a column of this width, with the text at its top.
void paint_column(std::span<std::string> lines, std::string_view text, std::size_t width) {
  lines.front().append(text).append(width - terminal_width(text), ' ');
  for (std::string& line : lines.subspan(1)) line.append(width, ' ');
}

void paint_panel(std::span<std::string> lines, const Panel& panel) {
  paint_column(lines, panel.text, terminal_width(panel.text));
  if (panel.rows.empty()) return;
  paint_bracket(lines, {"[ ", "⎡ ", "⎢ ", "⎣ "});
  std::size_t top = 0;
  for (const Panel& row : panel.rows) {
    const std::span<std::string> own = lines.subspan(top, row.height);
    paint_column(own, row.feature, panel.indent_of(row));
    paint_panel(own, row);
    paint_column(own, "", panel.inner_width - panel.indent_of(row) - row.width());
    top += row.height;
  }
  paint_bracket(lines, {" ]", " ⎤", " ⎥", " ⎦"});
}

std::string dot_style_of(const Graph& graph, NodeId node) {
  const Vertex& vertex = graph.nodes[node];
  const std::string label =
      vertex.is_atomic ? write_atoms(graph.edges_of(node)) : std::string(vertex.type.text());
  return concat("label=", dot_string(label), vertex.is_atomic ? ", shape=box" : "",
                node == 0 ? ", peripheries=2" : "");
}

}  // namespace
}  // namespace lexkb::fs

namespace lexkb {

std::string FeatureStructure::to_drawing() const {
  const fs::Panel panel = fs::MatrixLayout(state_->graph).measure(0, 1);
  std::vector<std::string> lines(panel.height);
  fs::paint_panel(lines, panel);
  return join(lines, "\n") + '\n';
}

std::string FeatureStructure::to_dot() const {
  const fs::Graph& graph = state_->graph;
  std::string text = "digraph structure {\n  rankdir=LR;\n  node [width=0.3, height=0.3];\n";
  for (fs::NodeId node = 0; node < graph.nodes.size(); ++node) {
    text += concat("  n", node, " [", fs::dot_style_of(graph, node), "];\n");
    for (const fs::Edge& edge : graph.features_of(node)) {
      text += concat("  n", node, " -> n", edge.target, " [label=", dot_string(edge.name.text()),
                     "];\n");
    }
    fs::require_writable(text.size());
  }
  return text + "}\n";
}

}  // namespace lexkb
