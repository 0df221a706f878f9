#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "query/spelling/folded_forms.hpp"

namespace lexkb {

/// The keys of all forms as a deterministic automaton: a trie of the stems, which run into the
/// shared tries of their endings.
class KeyGraph {
 public:
  explicit KeyGraph(const FoldedForms& forms);

  [[nodiscard]] bool contains(std::u32string_view key) const { return accepts(root_, key); }

  /// The keys that are at most so many edits away, in order. An edit inserts, deletes or replaces a
  /// letter, or swaps two neighbours.
  [[nodiscard]] std::vector<std::u32string> near(std::u32string_view key, int edits) const;

  /// Visits the keys that begin so, the short ones first, while `visit` returns true.
  void for_each_beginning_with(std::u32string_view beginning,
                               const std::function<bool(std::u32string_view)>& visit) const;

 private:
  struct Node {
    std::uint32_t first_edge = 0;
    std::uint32_t edge_count : 31 = 0;
    std::uint32_t is_end : 1 = 0;
    std::uint32_t letter_bits = 0;  ///< Most edits lead nowhere, and are refused by these alone.
  };

  struct Edge {
    char32_t letter = 0;
    Node target;
  };

  class Builder;
  class Search;

  static std::uint32_t bit_of(char32_t letter) { return 1U << (letter % 32); }

  [[nodiscard]] std::span<const Edge> edges_of(Node node) const {
    return {edges_.data() + node.first_edge, node.edge_count};
  }

  /// Null if there is no such edge.
  [[nodiscard]] const Node* follow(Node node, char32_t letter) const {
    if ((node.letter_bits & bit_of(letter)) == 0) return nullptr;
    for (const Edge& edge : edges_of(node)) {
      if (edge.letter >= letter) return edge.letter == letter ? &edge.target : nullptr;
    }
    return nullptr;
  }

  [[nodiscard]] const Node* follow(const Node& node, std::u32string_view letters) const {
    const Node* at = &node;
    for (std::size_t i = 0; at != nullptr && i < letters.size(); ++i) at = follow(*at, letters[i]);
    return at;
  }

  [[nodiscard]] bool accepts(const Node& node, std::u32string_view letters) const {
    const Node* end = follow(node, letters);
    return end != nullptr && end->is_end != 0;
  }

  std::vector<Edge> edges_;  ///< Those of one node are side by side, in the order of their letters.
  Node root_;
};

}  // namespace lexkb
