#include "query/spelling/key_graph.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <utility>

#include "kb/sorting.hpp"

namespace lexkb {

class KeyGraph::Builder {
 public:
  Builder(std::vector<Edge>& edges, const FoldedForms& forms) : edges_(edges) {
    for (const std::vector<FoldedForms::Ending>& set : forms.ending_sets())
      ending_tries_.push_back(trie_of(std::span(set), 0));
  }

  /// The parts are in the order of their keys, which agree in their first `depth` letters.
  template <class Part>
  Node trie_of(std::span<const Part> parts, std::size_t depth) {
    Node ending_here;
    std::size_t next = 0;
    for (; next < parts.size() && parts[next].key.size() == depth; ++next)
      ending_here = unite(ending_here, what_follows(parts[next]));

    const std::size_t first_waiting = waiting_.size();
    while (next < parts.size()) {
      const std::size_t first = next;
      const char32_t letter = parts[first].key[depth];
      while (next < parts.size() && parts[next].key[depth] == letter) ++next;
      const Node target = trie_of(parts.subspan(first, next - first), depth + 1);
      waiting_.push_back({letter, target});
    }
    return unite(ending_here, close_node(first_waiting));
  }

 private:
  static Node what_follows(const FoldedForms::Ending& /*ending*/) { return {.is_end = 1}; }
  [[nodiscard]] Node what_follows(const FoldedForms::Stem& stem) const {
    return ending_tries_[stem.ending_set];
  }

  /// Makes new nodes only along the beginnings that the two have in common.
  Node unite(Node left, Node right) {
    Node united = left.edge_count == 0 ? right : left;
    if (left.edge_count != 0 && right.edge_count != 0 && left.first_edge != right.first_edge)
      united = merge_edges(left, right);
    united.is_end = left.is_end | right.is_end;
    return united;
  }

  /// By position, since `edges_` grows meanwhile.
  Node merge_edges(Node left, Node right) {
    const std::size_t first_waiting = waiting_.size();
    std::size_t l = left.first_edge;
    std::size_t r = right.first_edge;
    const std::size_t left_end = l + left.edge_count;
    const std::size_t right_end = r + right.edge_count;
    while (l < left_end || r < right_end) {
      const bool from_left =
          r == right_end || (l < left_end && edges_[l].letter <= edges_[r].letter);
      Edge edge = edges_[from_left ? l++ : r++];
      if (from_left && r < right_end && edges_[r].letter == edge.letter)
        edge.target = unite(edge.target, edges_[r++].target);
      waiting_.push_back(edge);
    }
    return close_node(first_waiting);
  }

  Node close_node(std::size_t first_waiting) {
    const std::span<const Edge> own = std::span(waiting_).subspan(first_waiting);
    Node node{.first_edge = static_cast<std::uint32_t>(edges_.size()),
              .edge_count = static_cast<std::uint32_t>(own.size()) & 0x7fffffffU};
    for (const Edge& edge : own) node.letter_bits |= bit_of(edge.letter);
    edges_.insert(edges_.end(), own.begin(), own.end());
    waiting_.resize(first_waiting);
    return node;
  }

  std::vector<Edge>& edges_;
  std::vector<Node> ending_tries_;
  std::vector<Edge> waiting_;  ///< The edges so far of the nodes that are being made, as a stack.
};

class KeyGraph::Search {
 public:
  Search(const KeyGraph& graph, std::vector<std::u32string>& found)
      : graph_(graph), found_(found) {}

  /// Follows the letters that are left from the node, and tries an edit before each.
  void run(Node node, std::u32string_view rest, int edits) {
    const std::size_t depth = path_.size();
    for (const Node* at = &node; at != nullptr; rest.remove_prefix(1)) {
      try_edits(*at, rest, edits - 1);
      if (rest.empty()) {
        if (at->is_end != 0) found_.push_back(path_);
        break;
      }
      path_ += rest.front();
      at = graph_.follow(*at, rest.front());
    }
    path_.resize(depth);
  }

 private:
  void try_edits(const Node& node, std::u32string_view rest, int edits_left) {
    for (const Edge& edge : graph_.edges_of(node)) {
      // Inserting the very next letter is the same as inserting it one place later.
      if (!rest.empty() && edge.letter == rest.front()) continue;
      go_on(edge.target, {&edge.letter, 1}, rest, edits_left);
      if (rest.empty()) continue;
      go_on(edge.target, {&edge.letter, 1}, rest.substr(1), edits_left);
      if (rest.size() < 2 || edge.letter != rest[1]) continue;
      const std::array swapped{rest[1], rest[0]};
      if (const Node* after = graph_.follow(edge.target, rest[0]))
        go_on(*after, {swapped.data(), swapped.size()}, rest.substr(2), edits_left);
    }
    if (!rest.empty()) go_on(node, {}, rest.substr(1), edits_left);
  }

  void go_on(const Node& node, std::u32string_view written, std::u32string_view rest, int edits) {
    if (edits > 0 || graph_.accepts(node, rest)) write_and_go_on(node, written, rest, edits);
  }

  /// Out of line, so that the test before it is inlined.
  [[gnu::noinline]] void write_and_go_on(const Node& node, std::u32string_view written,
                                         std::u32string_view rest, int edits) {
    if (edits > 0) {
      path_ += written;
      run(node, rest, edits);
      path_.resize(path_.size() - written.size());
    } else {
      found_.emplace_back(path_).append(written).append(rest);
    }
  }

  const KeyGraph& graph_;
  std::vector<std::u32string>& found_;
  std::u32string path_;
};

KeyGraph::KeyGraph(const FoldedForms& forms)
    : root_(Builder(edges_, forms).trie_of(forms.stems(), 0)) {}

std::vector<std::u32string> KeyGraph::near(std::u32string_view key, int edits) const {
  std::vector<std::u32string> found;
  if (edits > 0) {
    Search(*this, found).run(root_, key, edits);
  } else if (contains(key)) {
    found.emplace_back(key);
  }
  sort_uniquely(found);
  return found;
}

void KeyGraph::for_each_beginning_with(
    std::u32string_view beginning, const std::function<bool(std::u32string_view)>& visit) const {
  std::deque<std::pair<Node, std::u32string>> waiting;
  if (const Node* start = follow(root_, beginning)) waiting.emplace_back(*start, beginning);
  for (; !waiting.empty(); waiting.pop_front()) {
    const auto& [node, key] = waiting.front();
    if (node.is_end != 0 && !visit(key)) return;
    for (const Edge& edge : edges_of(node)) waiting.emplace_back(edge.target, key + edge.letter);
  }
}

}  // namespace lexkb
