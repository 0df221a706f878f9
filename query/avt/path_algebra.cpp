#include "query/avt/path_algebra.hpp"

#include <array>
#include <map>
#include <set>
#include <unordered_set>

#include "lexkb/algebra.hpp"
#include "query/avt/budget.hpp"

namespace lexkb {
namespace {

/// The names that are indexed anywhere in some trees.
class IndexMarks {
 public:
  void learn(const Avt& tree) {
    for (const Attribute& attribute : tree.attributes()) {
      if (!seen_.insert(attribute).second) continue;
      if (attribute.indexed()) indexed_.insert(attribute.name());
      for (const Value& value : attribute.values()) learn(value.below);
    }
  }

  [[nodiscard]] bool has(std::string_view name) const { return indexed_.contains(name); }

 private:
  std::unordered_set<Attribute> seen_;
  std::unordered_set<std::string_view> indexed_;
};

/// A map that keeps its keys in the order first seen.
template <class T>
class InOrder {
 public:
  T& operator[](std::string_view key) {
    const auto [found, is_new] = places_.try_emplace(key, items.size());
    if (is_new) items.emplace_back(key, T());
    return items[found->second].second;
  }

  std::vector<std::pair<std::string_view, T>> items;

 private:
  std::unordered_map<std::string_view, std::size_t> places_;
};

class PathCombiner {
 public:
  PathCombiner(const IndexMarks& marks, bool (*keep)(bool, bool)) : marks_(marks), keep_(keep) {}

  /// `true` stands for no paths here.
  Avt combine(const Avt& left, const Avt& right) {
    if (left.is_true() && right.is_true()) return {};
    if (const auto found = memo_[left].find(right); found != memo_[left].end())
      return found->second;
    const Budget::Level level(budget_);
    InOrder<InOrder<Sides>> steps;
    gather(left, 0, steps);
    gather(right, 1, steps);

    std::vector<Attribute> attributes;
    for (auto& [name, by_value] : steps.items) {
      std::vector<Value> values;
      for (auto& [value, sides] : by_value.items) {
        Avt below = combine(Avt(std::move(sides[0].below)), Avt(std::move(sides[1].below)));
        if (!below.is_true() || keep_(sides[0].ends, sides[1].ends))
          values.push_back({std::string(value), std::move(below)});
      }
      if (!values.empty())
        attributes.emplace_back(std::string(name), std::move(values), marks_.has(name));
    }
    return memo_[left][right] = Avt(std::move(attributes));
  }

 private:
  /// What follows one pair in one operand.
  struct Continuation {
    bool ends = false;
    std::vector<Attribute> below;
  };
  using Sides = std::array<Continuation, 2>;

  void gather(const Avt& tree, std::size_t side, InOrder<InOrder<Sides>>& steps) {
    std::unordered_set<Attribute> seen;
    for (const Attribute& attribute : tree.attributes()) {
      if (!seen.insert(attribute).second) continue;
      for (const Value& value : attribute.values()) {
        const std::span<const Attribute> below = value.below.attributes();
        budget_.spend(Budget::kNode + 8 * below.size());
        Continuation& next = steps[attribute.name()][value.name].at(side);
        next.ends |= below.empty();
        next.below.insert(next.below.end(), below.begin(), below.end());
      }
    }
  }

  const IndexMarks& marks_;
  bool (*keep_)(bool, bool);
  Budget budget_;
  std::unordered_map<Avt, std::unordered_map<Avt, Avt>> memo_;
};

struct PathTrie {
  std::map<std::string, std::map<std::string, PathTrie>> steps;

  [[nodiscard]] Avt tree(const IndexMarks& marks) const {
    std::vector<Attribute> attributes;
    for (const auto& [name, by_value] : steps) {
      std::vector<Value> values;
      for (const auto& [value, below] : by_value) values.push_back({value, below.tree(marks)});
      attributes.emplace_back(name, std::move(values), marks.has(name));
    }
    return Avt(std::move(attributes));
  }
};

Count count_paths_once(const Avt& tree, std::unordered_map<Attribute, Count>& counts) {
  Count total;
  for (const Attribute& attribute : tree.attributes()) {
    if (!counts.contains(attribute)) {
      Count sum;
      for (const Value& value : attribute.values())
        sum += value.below.is_true() ? 1 : count_paths_once(value.below, counts);
      counts.emplace(attribute, std::move(sum));
    }
    total += counts.at(attribute);
  }
  return total;
}

}  // namespace

Count count_paths(const Avt& tree) {
  std::unordered_map<Attribute, Count> counts;
  return count_paths_once(tree, counts);
}

Avt combine_paths(const Avt& left, const Avt& right, bool (*keep)(bool, bool)) {
  IndexMarks marks;
  marks.learn(left);
  marks.learn(right);
  const Avt result = PathCombiner(marks, keep).combine(left, right);
  return result.is_true() ? Avt::none() : result;
}

Avt sort_paths(const Avt& tree) {
  if (tree.attributes().empty()) return tree;
  IndexMarks marks;
  marks.learn(tree);
  Budget budget;
  PathTrie root;
  for (const Avt& path : paths(tree)) {
    budget.spend(Budget::kNode * path.size());
    std::set<std::pair<std::string_view, std::string_view>> sorted;
    for (const Attribute& pair : path.attributes())
      sorted.emplace(pair.name(), pair.values().front().name);
    PathTrie* node = &root;
    for (const auto& [name, value] : sorted)
      node = &node->steps[std::string(name)][std::string(value)];
  }
  return root.tree(marks);
}

}  // namespace lexkb
