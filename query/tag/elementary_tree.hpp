// An initial or an auxiliary tree.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "kb/records/record.hpp"
#include "query/fs/workspace.hpp"

namespace lexkb::tag {

/// A node's place in its tree, in preorder.
using Place = std::uint32_t;

struct ElementaryTree;

struct TreeNode {
  enum class Kind : std::uint8_t { kInner, kSubstitution, kFoot, kAnchor, kCoanchor, kWord };
  enum class Adjunction : std::uint8_t { kOptional, kNull, kObligatory };

  Kind kind = Kind::kInner;
  std::string name = {};
  std::string word = {};
  Adjunction adjunction = Adjunction::kOptional;  ///< Null at a word, a foot or a substitution.
  std::vector<std::string> selection = {};        ///< Trees and families; empty for any.
  Place parent = 0;
  Place end = 0;  ///< Of its subtree.
  std::vector<Place> children = {};

  [[nodiscard]] bool admits(const ElementaryTree& auxiliary) const;
};

/// Each node has three structures. A tree offers three too, and both operations unify them
/// pairwise: its root's category and top, and the bottom of its foot, or else of its root.
enum Part : std::uint8_t { kCategory, kTop, kBottom, kParts };

/// Where a node's structure is among the roots of its tree's graph. The interface comes last.
constexpr std::size_t slot(Place node, Part part) { return std::size_t{node} * kParts + part; }

struct ElementaryTree {
  std::string name;
  std::string family;
  std::vector<TreeNode> nodes = {};
  fs::Graph features = {};
  std::optional<Place> foot = {};
  std::optional<Place> anchor = {};

  [[nodiscard]] std::size_t offered(Part part) const {
    return slot(part == kBottom ? foot.value_or(0) : 0, part);
  }
  [[nodiscard]] std::size_t interface() const { return nodes.size() * kParts; }

  /// "anchor" is the anchor, unless a node has that name.
  [[nodiscard]] std::optional<Place> find(std::string_view node_name) const;

  /// "0" for the root, "2.1" for the first child of its second.
  [[nodiscard]] std::string address(Place node) const;
};

/// From a record of `elementary_trees`. Throws RecordError, naming the tree, if it is ill-formed.
ElementaryTree read_tree(const Record& record, const fs::Types& types);

/// Two categories, of which either may be no name, as one that is no single atom has none.
inline bool may_match(fs::Name left, fs::Name right) { return !left || !right || left == right; }

}  // namespace lexkb::tag
