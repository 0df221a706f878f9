#include "query/guessing/ending_tree.hpp"

#include <algorithm>
#include <cstring>
#include <tuple>

#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

constexpr std::size_t kWaysOfANode = 6;
constexpr std::size_t kTreesOfAWay = 3;

/// How much weight an ending needs, for each way that it has, to count as much as a shorter one.
constexpr float kDoubt = 4;

using Outcome = EndingTree::Outcome;

bool is_heavier(const Outcome& left, const Outcome& right) {
  return std::tie(right.weight, left.way, left.tree) < std::tie(left.weight, right.way, right.tree);
}

float total_weight(std::span<const Outcome> outcomes) {
  float total = 0;
  for (const Outcome& outcome : outcomes) total += outcome.weight;
  return total;
}

}  // namespace

void sum_equal_outcomes(std::vector<Outcome>& outcomes) {
  const auto key = [](const Outcome& each) { return (std::uint64_t{each.way} << 32U) | each.tree; };
  std::sort(outcomes.begin(), outcomes.end(),
            [key](const Outcome& left, const Outcome& right) { return key(left) < key(right); });
  std::size_t kept = 0;
  for (const Outcome& outcome : outcomes) {
    if (kept > 0 && key(outcomes[kept - 1]) == key(outcome)) {
      outcomes[kept - 1].weight += outcome.weight;
    } else {
      outcomes[kept++] = outcome;
    }
  }
  outcomes.resize(kept);
}

EndingTree::Key EndingTree::key_of(std::string_view word) {
  Key key{};
  for (std::size_t i = 0; i < std::min(key.size(), word.size()); ++i) {
    const char byte = word[word.size() - 1 - i];
    key[i] = static_cast<unsigned char>(is_digit(byte) ? '0' : byte);
  }
  return key;
}

EndingTree::EndingTree(std::vector<Sample> samples) {
  if (samples.empty()) return;
  std::sort(samples.begin(), samples.end(), [](const Sample& left, const Sample& right) {
    return std::memcmp(left.key.data(), right.key.data(), sizeof(Key)) < 0;
  });
  nodes_.emplace_back();
  grow(0, samples, 0);
}

void EndingTree::grow(std::size_t node, std::span<const Sample> samples, std::size_t depth) {
  // Half a letter is no ending. Once all words go one way, only the trees can still differ.
  constexpr std::size_t kDepthForTrees = 4;
  const bool is_ending = depth == 0 || !is_continuation(static_cast<char>(nodes_[node].byte));
  if (is_ending && summarise(node, samples) == 1 && depth >= kDepthForTrees) return;
  if (depth == sizeof(Key) || (depth > 0 && nodes_[node].byte == 0)) return;

  std::vector<std::span<const Sample>> groups;
  while (!samples.empty()) {
    const unsigned char byte = samples.front().key[depth];
    const auto end = std::partition_point(samples.begin(), samples.end(), [&](const Sample& each) {
      return each.key[depth] == byte;
    });
    groups.emplace_back(samples.begin(), end);
    samples = samples.subspan(groups.back().size());
  }
  const std::size_t first = nodes_.size();
  nodes_[node].first_child = static_cast<std::uint32_t>(first);
  nodes_[node].children = static_cast<std::uint16_t>(groups.size());
  for (const auto group : groups) nodes_.push_back({.byte = group.front().key[depth]});
  for (std::size_t i = 0; i < groups.size(); ++i) grow(first + i, groups[i], depth + 1);
}

std::size_t EndingTree::summarise(std::size_t node, std::span<const Sample> samples) {
  std::vector<Outcome> all;
  all.reserve(samples.size());
  for (const Sample& sample : samples) all.push_back({sample.way, sample.tree, sample.weight});
  sum_equal_outcomes(all);

  std::vector<std::pair<float, std::span<Outcome>>> ways;
  for (auto first = all.begin(); first != all.end();) {
    const auto end =
        std::find_if(first, all.end(), [&](const Outcome& each) { return each.way != first->way; });
    const std::span<Outcome> way(first, end);
    ways.emplace_back(total_weight(way), way);
    first = end;
  }
  std::sort(ways.begin(), ways.end(), [](const auto& left, const auto& right) {
    return std::pair(right.first, left.second.data()) < std::pair(left.first, right.second.data());
  });

  const float total = total_weight(all);
  nodes_[node].confidence = total / (total + kDoubt * static_cast<float>(ways.size()));
  nodes_[node].first_outcome = static_cast<std::uint32_t>(outcomes_.size());
  for (const auto& [weight, trees] : std::span(ways).first(std::min(ways.size(), kWaysOfANode))) {
    std::sort(trees.begin(), trees.end(), is_heavier);
    const std::span<const Outcome> kept = trees.first(std::min(trees.size(), kTreesOfAWay));
    const float scale = weight / total_weight(kept) / total;
    for (const Outcome& each : kept)
      outcomes_.push_back({each.way, each.tree, each.weight * scale});
  }
  nodes_[node].outcomes = static_cast<std::uint8_t>(outcomes_.size() - nodes_[node].first_outcome);
  return ways.size();
}

void EndingTree::predict(std::string_view word, float mass, bool from_nothing,
                         std::vector<Outcome>& outcomes) const {
  if (nodes_.empty()) return;
  std::array<const Node*, sizeof(Key) + 1> path{nodes_.data()};
  std::size_t depth = 0;
  for (const unsigned char byte : key_of(word)) {
    const auto children =
        std::span(nodes_).subspan(path[depth]->first_child, path[depth]->children);
    const auto child = std::ranges::find(children, byte, &Node::byte);
    if (child == children.end()) break;
    path[++depth] = &*child;
  }
  const float negligible = mass / 200;
  for (++depth; depth > (from_nothing ? 0 : 1) && mass > negligible; --depth) {
    const Node& node = *path[depth - 1];
    const float share = mass * node.confidence;
    for (const Outcome& each : std::span(outcomes_).subspan(node.first_outcome, node.outcomes))
      outcomes.push_back({each.way, each.tree, each.weight * share});
    mass -= share;
  }
}

}  // namespace lexkb
