// A bottom-up chart over the trees that a sentence's words select.
#pragma once

#include "query/chart/forest.hpp"
#include "query/tag/tree_states.hpp"

namespace lexkb::tag {

/// Places between tokens.
struct Span {
  std::uint16_t begin = UINT16_MAX;
  std::uint16_t end = UINT16_MAX;

  [[nodiscard]] bool exists() const { return begin != UINT16_MAX; }
  [[nodiscard]] std::uint32_t key() const { return std::uint32_t{begin} << 16U | end; }
};

/// What a node of the forest stands for.
struct TreeItem {
  /// Any other stage counts the node's children that are recognised. Its edges: the item before,
  /// and the child. With all of them, the node's top and bottom are still apart.
  static constexpr std::uint16_t kClosed = UINT16_MAX - 1;  ///< Edges: that, and a whole tree.
  static constexpr std::uint16_t kWhole = UINT16_MAX;       ///< Edges: a closed root.

  std::uint32_t tree;
  Place node;
  std::uint16_t stage;
  Span span;
  Span foot = {};
  StateId state = TreeStates::kStart;
};

class TreeChart {
 public:
  TreeChart(const TreeLexicon& lexicon, std::span<const std::string> tokens, fs::Name start);
  TreeChart(const TreeChart&) = delete;

  [[nodiscard]] const Forest& forest() const { return forest_; }
  [[nodiscard]] const TreeItem& operator[](Forest::Id node) const { return items_[node]; }
  [[nodiscard]] const AnchoredTree& tree(std::uint32_t index) const { return trees_[index]; }

  /// Its edges have a whole initial tree on the left. kNone if the sentence has no derivation.
  [[nodiscard]] Forest::Id root() const { return root_; }

  [[nodiscard]] std::vector<std::size_t> unknown_tokens() const;

  /// What a leaf says, as the grammar spells it.
  [[nodiscard]] std::string words_of(const TreeItem& leaf) const;

 private:
  /// A foot or a substitution node.
  struct Site {
    std::uint32_t tree;
    Place node;
    fs::Name category;
  };
  using Items = std::vector<Forest::Id>;

  /// The nodes over one span that are open to adjunction, and the trees with their foot over it.
  struct Adjunctions {
    Items nodes;
    Items auxiliaries;
    std::vector<fs::Name> categories;
  };

  [[nodiscard]] const TreeNode& node_of(const TreeItem& item) const;
  [[nodiscard]] fs::Name category_of(std::uint32_t tree, Place node) const;
  [[nodiscard]] std::vector<Span> spans_of(const std::string& words) const;
  [[nodiscard]] bool is_twin(std::uint32_t tree) const;
  [[nodiscard]] bool is_on_its_side(const Site& site, Span span) const;

  void seed(std::uint32_t tree);
  void add(const TreeItem& item, std::optional<Forest::Edge> edge);
  void on_children(Forest::Id id);
  void open_to_adjunction(Forest::Id id);
  void on_closed(Forest::Id id);
  void on_whole(Forest::Id id);
  void extend(Forest::Id before, Forest::Id child);
  void adjoin(Forest::Id below, Forest::Id whole);
  void spend();

  std::vector<std::vector<std::string>> spellings_;  ///< By token.
  std::vector<AnchoredTree> trees_;
  TreeStates states_;
  fs::Name start_;
  std::vector<Span> anchors_;  ///< By tree: from its word's first place to its last.
  std::vector<bool> is_known_;
  std::vector<Site> substitution_nodes_;
  std::vector<Site> feet_;

  Forest forest_;
  Forest::Id root_ = Forest::kNone;
  std::vector<TreeItem> items_;
  TupleMap<5, Forest::Id> item_ids_;
  TupleMap<3, Items> waiting_;                                  ///< By tree, next child and end.
  TupleMap<3, Items> closed_;                                   ///< By tree, node and beginning.
  std::unordered_map<std::uint32_t, Adjunctions> adjunctions_;  ///< By span.
  std::size_t steps_ = 0;
};

}  // namespace lexkb::tag
