#include "query/tag/elementary_tree.hpp"

#include <algorithm>
#include <utility>

#include "kb/limits.hpp"
#include "kb/text/enum_names.hpp"
#include "kb/text/strings.hpp"
#include "query/fs/notation.hpp"
#include "query/tag/category_column.hpp"

namespace lexkb::tag {
namespace {

using NodeKind = TreeNode::Kind;
using Adjunction = TreeNode::Adjunction;

constexpr EnumNames<NodeKind, 6> kNodeKinds{
    {"inner", "substitution", "foot", "anchor", "coanchor", "word"}};
constexpr EnumNames<Adjunction, 3> kAdjunctions{{"", "null", "obligatory"}};

TreeNode read_node(const Record& row) {
  const std::optional<NodeKind> kind = kNodeKinds.find(row.text("kind"));
  const std::optional<Adjunction> adjunction = kAdjunctions.find(row.text("adjunction"));
  if (!kind) fail(quote(row.text("kind")), " is no kind of node");
  if (!adjunction) fail(quote(row.text("adjunction")), " is no constraint on adjunction");
  TreeNode node{*kind, row.text("name"), squeeze(row.text("word")), *adjunction};
  for (const std::string_view name : split(row.text("selection"), ' ')) {
    if (!name.empty()) node.selection.emplace_back(name);
  }
  if (node.kind != NodeKind::kWord && row.text("category").empty()) fail("a node has no category");
  if (node.kind != NodeKind::kWord && row.has("word")) fail("only a word node has a word");

  const bool expects_adjunction =
      node.adjunction == Adjunction::kObligatory || !node.selection.empty();
  if (node.kind == NodeKind::kWord || node.kind == NodeKind::kFoot ||
      node.kind == NodeKind::kSubstitution)
    node.adjunction = Adjunction::kNull;
  if (node.adjunction == Adjunction::kNull && expects_adjunction)
    fail("a ", row.text("kind"), " node that allows no adjunction has a constraint that needs one");
  return node;
}

void attach(ElementaryTree& tree, TreeNode node, const Record& row) {
  const auto place = static_cast<Place>(tree.nodes.size());
  if (row.has("parent") == (place == 0)) fail("the first node, and no other, must lack a parent");
  if (place > 0) {
    const std::int64_t parent = row.number("parent");
    if (parent < 1 || parent > place || tree.nodes[static_cast<Place>(parent - 1)].end != place)
      fail("node ", place + 1, " does not follow its parent ", parent, " or that one's subtree");
    node.parent = static_cast<Place>(parent - 1);
    if (tree.nodes[node.parent].kind != NodeKind::kInner)
      fail("a ", kNodeKinds[tree.nodes[node.parent].kind], " node has children");
    tree.nodes[node.parent].children.push_back(place);
  }
  if (node.kind == NodeKind::kFoot && std::exchange(tree.foot, place)) fail("it has two feet");
  if (node.kind == NodeKind::kAnchor && std::exchange(tree.anchor, place))
    fail("it has two anchors");
  tree.nodes.push_back(std::move(node));
  for (Place above = place; above != 0; above = tree.nodes[above].parent)
    tree.nodes[above].end = place + 1;
  tree.nodes.front().end = place + 1;
}

void require_whole(const ElementaryTree& tree) {
  if (tree.nodes.empty()) fail("it has no nodes");
  if (const NodeKind root = tree.nodes.front().kind;
      root != NodeKind::kInner && root != NodeKind::kAnchor)
    fail("its root is a ", kNodeKinds[root], " node");
  bool adds_words = false;
  for (Place place = 0; place < tree.nodes.size(); ++place) {
    const TreeNode& node = tree.nodes[place];
    if (node.kind == NodeKind::kInner && node.children.empty())
      fail("the leaf at ", tree.address(place), " is no word, anchor, foot or substitution node");
    adds_words |= node.kind == NodeKind::kWord ? !node.word.empty()
                                               : node.children.empty() && place != tree.foot;
  }
  if (tree.foot && !adds_words) fail("an auxiliary tree needs a word, or it could adjoin for ever");
}

}  // namespace

bool TreeNode::admits(const ElementaryTree& auxiliary) const {
  return adjunction != Adjunction::kNull &&
         (selection.empty() || std::ranges::any_of(selection, [&](const std::string& wanted) {
            return wanted == auxiliary.name || wanted == auxiliary.family;
          }));
}

std::optional<Place> ElementaryTree::find(std::string_view node_name) const {
  const auto found = std::ranges::find(nodes, node_name, &TreeNode::name);
  if (found != nodes.end()) return static_cast<Place>(found - nodes.begin());
  return node_name == "anchor" ? anchor : std::nullopt;
}

std::string ElementaryTree::address(Place node) const {
  std::string text;
  for (; node != 0; node = nodes[node].parent) {
    const std::vector<Place>& siblings = nodes[nodes[node].parent].children;
    text = concat(std::ranges::find(siblings, node) - siblings.begin() + 1, text.empty() ? "" : ".",
                  text);
  }
  return text.empty() ? "0" : text;
}

ElementaryTree read_tree(const Record& record, const fs::Types& types) {
  ElementaryTree tree{record.text("name"), record.text("family")};
  fs::Workspace workspace(types);
  fs::StructureReader reader(workspace);
  std::vector<fs::NodeId> roots;
  const Record* at = &record;
  try {
    if (record.parts("node").size() > limits::kElementaryTreeNodes)
      fail("it has more nodes than the limit of ", limits::kElementaryTreeNodes);
    for (const Record& row : record.parts("node")) {
      at = &row;
      attach(tree, read_node(row), row);
      const std::string& category = row.text("category");
      roots.push_back(category.empty() || is_category_notation(category)
                          ? reader.read(category)
                          : workspace.add_atoms({fs::Name(category)}));
      roots.push_back(reader.read(row.text("top")));
      roots.push_back(reader.read(row.text("bottom")));
    }
    at = &record;
    roots.push_back(reader.read(record.text("interface")));
    reader.require_tags_defined();
    require_whole(tree);
    if (tree.foot && !workspace.unify(roots[kCategory], roots[slot(*tree.foot, kCategory)]))
      fail("its root and its foot differ in category: ", workspace.clash());
  } catch (const Error& error) {
    throw RecordError(*at, concat("the tree ", quote(tree.name), ": ", error.what()));
  }
  tree.features = workspace.freeze(roots);
  return tree;
}

}  // namespace lexkb::tag
