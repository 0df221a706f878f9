#include "importers/xmg/entry.hpp"

#include <algorithm>
#include <array>

#include "importers/xmg/structures.hpp"
#include "kb/limits.hpp"
#include "query/tag/category_column.hpp"
#include "query/tag/elementary_tree.hpp"

namespace lexkb::xmg {
namespace {

struct NodeType {
  std::string_view name;
  std::string_view kind;
  bool bars_adjunction = false;
};

constexpr std::array kNodeTypes{
    NodeType{"std", "inner"},          NodeType{"nadj", "inner", true},
    NodeType{"subst", "substitution"}, NodeType{"foot", "foot"},
    NodeType{"anchor", "anchor"},      NodeType{"nadjanc", "anchor", true},
    NodeType{"coanchor", "coanchor"},  NodeType{"nadjcoanc", "coanchor", true},
    NodeType{"lex", "word"},           NodeType{"flex", "word"},
};

const NodeType& type_of(const Element& node) {
  const std::string name = node.optional("type");
  if (name.empty() || name == "none") return kNodeTypes.front();
  const auto* const found = std::ranges::find(kNodeTypes, name, &NodeType::name);
  if (found == kNodeTypes.end()) fail(quote(name), " is no type of node in a TAG");
  return *found;
}

class EntryReader {
 public:
  EntryReader(const Element& entry, Record& tree) : entry_(entry), tree_(tree) {}

  void read() {
    for (const Element& root : child_named(&entry_, "tree")->children) collect(root, {});
    std::vector<fs::NodeId> roots;
    roots.reserve(nodes_.size() + 1);
    for (const Node& node : nodes_)
      roots.push_back(structures_.read_inside(child_named(node.element, "narg")));
    roots.push_back(structures_.read_inside(child_named(&entry_, "interface")));
    graph_ = &structures_.settle(roots);

    for (std::size_t i = 0; i < nodes_.size(); ++i) add_node(nodes_[i], graph_->roots[i]);
    columns_.push_back(structures_.node_of(graph_->roots.back()));
    write_rows();
  }

 private:
  struct Node {
    const Element* element;
    std::optional<std::size_t> parent;
    std::size_t row = 0;  ///< From 1.
  };

  void collect(const Element& element, std::optional<std::size_t> parent) {
    if (element.name != "node") element.fail_unexpected("<node>");
    if (nodes_.size() == limits::kElementaryTreeNodes)
      fail("it has more nodes than the limit of ", limits::kElementaryTreeNodes);
    const std::size_t place = nodes_.size();
    nodes_.push_back({&element, parent});
    for (const Element& child : element.children) {
      if (child.name != "narg") collect(child, place);
    }
  }

  /// A feature of the node itself, or else of its top or its bottom.
  [[nodiscard]] std::optional<fs::NodeId> find(fs::NodeId label, std::string_view feature) const {
    for (const std::optional<fs::NodeId> holder :
         {std::optional(label), graph_->follow(label, "top"), graph_->follow(label, "bot")}) {
      if (const auto value = holder ? graph_->follow(*holder, feature) : std::nullopt) return value;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::string_view atom_of(fs::NodeId label, std::string_view feature) const {
    const std::optional<fs::NodeId> value = find(label, feature);
    return value ? graph_->atom_at(*value).text() : "";
  }

  void add_node(Node& node, fs::NodeId label) {
    NodeType type = type_of(*node.element);
    const std::size_t parent = node.parent ? nodes_[*node.parent].row : 0;
    const std::optional<fs::NodeId> category = find(label, "cat");
    const bool is_bare_leaf = type.kind == "inner" && child_named(node.element, "node") == nullptr;
    const bool is_spelt = is_bare_leaf && !atom_of(label, "phon").empty();
    node.row = rows_.size() + 1;
    if (type.kind == "word" || (is_spelt && !category)) return add_word(node, parent, label);
    if (is_bare_leaf && !is_spelt) type = {type.name, "substitution"};

    const Sides sides =
        structures_.sides_of(label, type.kind == "substitution" ? Loose::kToTop : Loose::kToBoth);
    Record& row = add_row(node, parent, type.kind);
    set_unless_empty(row, "name", node.element->optional("name"));
    if (type.bars_adjunction) row.set("adjunction", "null");
    columns_.insert(columns_.end(), {category ? structures_.node_of(*category) : anything(),
                                     sides.top, sides.bottom});
    if (is_spelt) add_word(node, node.row, label);
  }

  void add_word(const Node& node, std::size_t parent, fs::NodeId label) {
    const std::string_view phon = atom_of(label, "phon");
    const std::string_view word = phon.empty() ? atom_of(label, "cat") : phon;
    if (word.empty()) fail("a lex node needs one word as its phon or its cat");
    set_unless_empty(add_row(node, parent, "word"), "word", phon == "e" ? "" : std::string(word));
    columns_.insert(columns_.end(), {anything(), anything(), anything()});
  }

  Record& add_row(const Node& node, std::size_t parent, std::string_view kind) {
    Record& row = rows_.emplace_back("tree_nodes");
    row.line = node.element->line;
    if (parent > 0) row.set("parent", static_cast<std::int64_t>(parent));
    return row.set("kind", std::string(kind));
  }

  fs::NodeId anything() { return structures_.workspace().add(); }

  void write_rows() {
    const fs::Graph graph = structures_.workspace().freeze(columns_);
    fs::StructureWriter writer(graph, fs::StructureWriter::Unknowns::kVariables);
    for (tag::Place place = 0; place < rows_.size(); ++place) {
      Record& row = rows_[place];
      const auto root = [&](tag::Part part) { return graph.roots[tag::slot(place, part)]; };
      const fs::NodeId category = root(tag::kCategory);
      if (!graph.features_of(category).empty()) fail("a node's cat is a structure");
      if (row.text("kind") != "word")
        row.set("category", tag::category_text(graph, writer, category, place));
      set_unless_empty(row, "top", writer.write_unless_empty(root(tag::kTop)));
      set_unless_empty(row, "bottom", writer.write_unless_empty(root(tag::kBottom)));
      tree_.add("node") = std::move(row);
    }
    set_unless_empty(tree_, "interface", writer.write_unless_empty(graph.roots.back()));
  }

  const Element& entry_;
  Record& tree_;
  Structures structures_;
  const fs::Graph* graph_ = nullptr;
  std::vector<Node> nodes_;
  std::vector<Record> rows_;
  std::vector<fs::NodeId> columns_;  ///< Each row's category, top and bottom; then the interface.
};

}  // namespace

Record read_entry(const Element& entry, const std::string& name) {
  Record tree("elementary_trees");
  tree.line = entry.line;
  tree.set("name", name);
  if (const Element* family = child_named(&entry, "family"))
    set_unless_empty(tree, "family", squeeze(family->text()));
  try {
    EntryReader(entry, tree).read();
  } catch (const PlacedError&) {
    throw;
  } catch (const Error& error) {
    fail("the tree ", quote(name), ": ", error.what());
  }
  return tree;
}

}  // namespace lexkb::xmg
