#include "query/tag/tree_chart.hpp"

#include <algorithm>
#include <set>

#include "kb/limits.hpp"
#include "query/chart/tokens.hpp"

namespace lexkb::tag {
namespace {

std::vector<std::vector<std::string>> spellings_by_token(std::span<const std::string> tokens) {
  std::vector<std::vector<std::string>> spellings;
  for (const std::string& token : normal_tokens(tokens))
    spellings.push_back(spellings.empty() ? spellings_at_beginning(token) : std::vector{token});
  return spellings;
}

std::vector<std::string> different_words(const std::vector<std::vector<std::string>>& spellings) {
  std::set<std::string> words;
  for (const std::vector<std::string>& token : spellings) words.insert(token.begin(), token.end());
  return {words.begin(), words.end()};
}

/// The words that a leaf may be; none for any other node.
std::span<const std::string> choices_at(const AnchoredTree& anchored, Place place) {
  const TreeNode& node = anchored.tree->nodes[place];
  if (node.kind == TreeNode::Kind::kWord) return {&node.word, 1};
  const auto found = anchored.words.find(place);
  return found == anchored.words.end() ? std::span<const std::string>() : found->second;
}

}  // namespace

TreeChart::TreeChart(const TreeLexicon& lexicon, std::span<const std::string> tokens,
                     fs::Name start)
    : spellings_(spellings_by_token(tokens)),
      trees_(lexicon.select(different_words(spellings_))),
      states_(lexicon.types(), trees_),
      start_(start),
      anchors_(trees_.size()),
      is_known_(tokens.size()) {
  for (std::uint32_t tree = 0; tree < trees_.size(); ++tree) seed(tree);
  if (!unknown_tokens().empty()) return;
  for (Forest::Id id = 0; id < items_.size(); ++id) {
    if (id == root_) continue;
    if (items_[id].stage == TreeItem::kWhole) {
      on_whole(id);
    } else if (items_[id].stage == TreeItem::kClosed) {
      on_closed(id);
    } else {
      on_children(id);
    }
  }
  forest_.seal();
}

const TreeNode& TreeChart::node_of(const TreeItem& item) const {
  return trees_[item.tree].tree->nodes[item.node];
}

fs::Name TreeChart::category_of(std::uint32_t tree, Place node) const {
  const fs::Graph& features = trees_[tree].features;
  return features.atom_at(features.roots[slot(node, kCategory)]);
}

std::vector<std::size_t> TreeChart::unknown_tokens() const {
  std::vector<std::size_t> unknown;
  for (std::size_t i = 0; i < is_known_.size(); ++i) {
    if (!is_known_[i]) unknown.push_back(i);
  }
  return unknown;
}

std::vector<Span> TreeChart::spans_of(const std::string& words) const {
  const std::vector<std::string_view> parts =
      words.empty() ? std::vector<std::string_view>() : split(words, ' ');
  const auto can_be = [](std::string_view word, const std::vector<std::string>& token) {
    return std::ranges::count(token, word) > 0;
  };
  std::vector<Span> spans;
  for (std::size_t begin = 0; begin + parts.size() <= spellings_.size(); ++begin) {
    if (std::ranges::equal(parts, std::span(spellings_).subspan(begin, parts.size()), can_be))
      spans.push_back(
          {static_cast<std::uint16_t>(begin), static_cast<std::uint16_t>(begin + parts.size())});
  }
  return spans;
}

std::string TreeChart::words_of(const TreeItem& leaf) const {
  for (const std::string& words : choices_at(trees_[leaf.tree], leaf.node)) {
    if (std::ranges::count(spans_of(words), leaf.span.key(), &Span::key) > 0) return words;
  }
  return {};
}

void TreeChart::seed(std::uint32_t tree) {
  const AnchoredTree& anchored = trees_[tree];
  std::vector<TreeItem> leaves;
  bool has_all_words = true;
  for (Place place = 0; place < anchored.tree->nodes.size(); ++place) {
    const std::size_t before = leaves.size();
    for (const std::string& words : choices_at(anchored, place)) {
      for (const Span span : spans_of(words)) {
        if (place == anchored.tree->anchor && span.begin == 0 && is_twin(tree)) continue;
        leaves.push_back({tree, place, 0, span});
        std::fill(is_known_.begin() + span.begin, is_known_.begin() + span.end, true);
      }
    }
    if (leaves.size() == before) {
      has_all_words &= choices_at(anchored, place).empty();
    } else if (place == anchored.tree->anchor) {
      anchors_[tree] = {leaves[before].span.begin, leaves.back().span.begin};
    }
  }
  if (!has_all_words) return;
  for (const TreeItem& leaf : leaves) add(leaf, std::nullopt);
  for (Place place = 0; place < anchored.tree->nodes.size(); ++place) {
    const Site site{tree, place, category_of(tree, place)};
    if (place == anchored.tree->foot) feet_.push_back(site);
    if (anchored.tree->nodes[place].kind == TreeNode::Kind::kSubstitution)
      substitution_nodes_.push_back(site);
  }
}

// The lexicon finds a capitalised word by itself, so both spellings of the first token may have
// selected the same tree.
bool TreeChart::is_twin(std::uint32_t tree) const {
  const AnchoredTree& own = trees_[tree];
  const Place anchor = own.tree->anchor.value_or(0);
  if (own.words.at(anchor).front() == spellings_.front().front()) return false;
  AnchoredTree capitalised = own;
  capitalised.words[anchor] = {spellings_.front().front()};
  return std::ranges::count(trees_, capitalised) > 0;
}

bool TreeChart::is_on_its_side(const Site& site, Span span) const {
  const std::optional<Place> anchor = trees_[site.tree].tree->anchor;
  if (!anchor) return true;
  return site.node < *anchor ? span.end <= anchors_[site.tree].end
                             : span.begin > anchors_[site.tree].begin;
}

void TreeChart::spend() {
  if (++steps_ + states_.work() > limits::kTreeChartSteps)
    fail("parsing passes the limit of ", limits::kTreeChartSteps, " steps");
}

void TreeChart::add(const TreeItem& item, std::optional<Forest::Edge> edge) {
  spend();
  if (item.state == TreeStates::kFailed) return;
  // Whole trees are packed together, but a constraint may ask which auxiliary tree it is.
  const bool is_anonymous = item.stage == TreeItem::kWhole && !item.foot.exists();
  const auto [found, is_new] =
      item_ids_.try_emplace({is_anonymous ? 0 : item.tree, item.node << 16U | item.stage,
                             item.span.key(), item.foot.key(), item.state});
  if (is_new) {
    if (items_.size() == limits::kTreeChartItems)
      fail("the chart passes the limit of ", limits::kTreeChartItems, " items");
    items_.push_back(item);
    found->second = forest_.add_node();
  }
  if (edge) forest_.add_edge(found->second, *edge);
}

void TreeChart::on_children(Forest::Id id) {
  TreeItem item = items_[id];
  const TreeNode& node = node_of(item);
  if (item.stage < node.children.size()) {
    const std::array<std::uint32_t, 3> key{item.tree, node.children[item.stage], item.span.end};
    waiting_[key].push_back(id);
    if (const auto found = closed_.find(key); found != closed_.end()) {
      for (const Forest::Id child : found->second) extend(id, child);
    }
    return;
  }
  if (node.adjunction != TreeNode::Adjunction::kNull) open_to_adjunction(id);
  if (node.adjunction == TreeNode::Adjunction::kObligatory) return;
  item.stage = TreeItem::kClosed;
  item.state = states_.close(item.tree, item.node, item.state, std::nullopt);
  add(item, {{id}});
}

// A foot is tried only over the spans of nodes that could take its tree.
void TreeChart::open_to_adjunction(Forest::Id id) {
  const Span span = items_[id].span;
  const fs::Name category = category_of(items_[id].tree, items_[id].node);
  Adjunctions& here = adjunctions_[span.key()];
  here.nodes.push_back(id);
  for (const Forest::Id whole : here.auxiliaries) adjoin(id, whole);
  if (std::ranges::count(here.categories, category) > 0) return;
  here.categories.push_back(category);
  for (const Site& foot : feet_) {
    spend();
    if (may_match(foot.category, category) && is_on_its_side(foot, span))
      add({foot.tree, foot.node, 0, span, span}, std::nullopt);
  }
}

void TreeChart::on_closed(Forest::Id id) {
  TreeItem item = items_[id];
  if (item.node == 0) {
    item.stage = TreeItem::kWhole;
    return add(item, {{id}});
  }
  const Place parent = node_of(item).parent;
  if (item.node == parent + 1)
    return add({item.tree, parent, 1, item.span, item.foot, item.state}, {{Forest::kNone, id}});
  const std::array<std::uint32_t, 3> key{item.tree, item.node, item.span.begin};
  closed_[key].push_back(id);
  if (const auto found = waiting_.find(key); found != waiting_.end()) {
    for (const Forest::Id before : found->second) extend(before, id);
  }
}

void TreeChart::on_whole(Forest::Id id) {
  const TreeItem item = items_[id];
  if (item.foot.exists()) {
    Adjunctions& here = adjunctions_[item.foot.key()];
    here.auxiliaries.push_back(id);
    for (const Forest::Id below : here.nodes) adjoin(below, id);
    return;
  }
  for (const Site& site : substitution_nodes_) {
    spend();
    if (!may_match(site.category, states_.category(item.state)) || !is_on_its_side(site, item.span))
      continue;
    add({site.tree,
         site.node,
         TreeItem::kClosed,
         item.span,
         {},
         states_.close(site.tree, site.node, TreeStates::kStart, item.state)},
        {{Forest::kNone, id}});
  }
  if (item.span.begin == 0 && item.span.end == spellings_.size() &&
      states_.can_have_category(item.state, start_)) {
    if (root_ == Forest::kNone) {
      items_.push_back(item);
      root_ = forest_.add_node();
    }
    forest_.add_edge(root_, {id});
  }
}

void TreeChart::extend(Forest::Id before, Forest::Id child) {
  TreeItem item = items_[before];
  const TreeItem& next = items_[child];
  ++item.stage;
  item.span.end = next.span.end;
  if (next.foot.exists()) item.foot = next.foot;
  item.state = states_.extend(item.tree, next.node, item.state, next.state);
  add(item, {{before, child}});
}

void TreeChart::adjoin(Forest::Id below, Forest::Id whole) {
  TreeItem item = items_[below];
  const TreeItem& auxiliary = items_[whole];
  if (!may_match(category_of(item.tree, item.node), states_.category(auxiliary.state)) ||
      !node_of(item).admits(*trees_[auxiliary.tree].tree))
    return spend();
  item.stage = TreeItem::kClosed;
  item.span = auxiliary.span;
  item.state = states_.close(item.tree, item.node, item.state, auxiliary.state);
  add(item, {{below, whole}});
}

}  // namespace lexkb::tag
