// The operations that change a tree's shape and not its meaning.
#include <algorithm>
#include <unordered_map>

#include "lexkb/algebra.hpp"
#include "query/avt/budget.hpp"
#include "query/avt/path_algebra.hpp"

namespace lexkb {
namespace {

// Hashes break ties, so that trees that differ only in order come out the same.
void sort_by_name(std::vector<Attribute>& attributes) {
  std::ranges::sort(attributes, {}, [](const Attribute& a) {
    return std::pair(std::string_view(a.name()), a.hash());
  });
}

void sort_by_name(std::vector<Value>& values) {
  std::ranges::sort(values, {}, [](const Value& v) {
    return std::pair(std::string_view(v.name), v.below.hash());
  });
}

/// Rebuilds a tree from the leaves up, each shared attribute once, and sorts it.
class Sorter {
 public:
  explicit Sorter(bool factoring) : factoring_(factoring) {}

  Avt rebuild(const Avt& tree) {
    if (tree.attributes().empty()) return tree;
    if (const auto found = trees_.find(tree); found != trees_.end()) return found->second;
    std::vector<Attribute> attributes;
    for (const Attribute& attribute : tree.attributes()) {
      const std::vector<Attribute>& made = rebuild(attribute);
      budget_.spend(8 * made.size());
      attributes.insert(attributes.end(), made.begin(), made.end());
    }
    sort_by_name(attributes);
    if (factoring_)
      attributes.erase(std::unique(attributes.begin(), attributes.end()), attributes.end());
    return trees_[tree] = Avt(std::move(attributes));
  }

 private:
  /// The attribute, after those that have moved up out of it.
  const std::vector<Attribute>& rebuild(const Attribute& attribute) {
    if (const auto found = attributes_.find(attribute); found != attributes_.end())
      return found->second;
    std::vector<Value> values;
    for (const Value& value : attribute.values())
      values.push_back({value.name, rebuild(value.below)});
    std::vector<Attribute> made = factoring_ ? factor_out(values) : std::vector<Attribute>();
    sort_by_name(values);
    if (factoring_) {
      const auto same = [](const Value& a, const Value& b) {
        return a.name == b.name && a.below == b.below;
      };
      values.erase(std::unique(values.begin(), values.end(), same), values.end());
    }
    made.emplace_back(attribute.name(), std::move(values), attribute.indexed());
    return attributes_[attribute] = std::move(made);
  }

  std::vector<Attribute> factor_out(std::vector<Value>& values) {
    std::unordered_map<Attribute, std::size_t> uses;
    for (const Value& value : values) {
      budget_.spend(8 * value.below.attributes().size());
      for (const Attribute& below : value.below.attributes()) ++uses[below];
    }
    const auto is_common = [&](const Attribute& below) { return uses.at(below) == values.size(); };
    std::vector<Attribute> common;
    std::ranges::copy_if(values.front().below.attributes(), std::back_inserter(common), is_common);
    if (common.empty()) return common;
    for (Value& value : values) {
      std::vector<Attribute> own;
      std::ranges::remove_copy_if(value.below.attributes(), std::back_inserter(own), is_common);
      value.below = Avt(std::move(own));
    }
    return common;
  }

  bool factoring_;
  Budget budget_;
  std::unordered_map<Avt, Avt> trees_;
  std::unordered_map<Attribute, std::vector<Attribute>> attributes_;
};

}  // namespace

Avt normalize(const Avt& tree) { return Sorter(true).rebuild(tree); }

Avt order(const Avt& tree, By by) {
  return by == By::kEcs ? Sorter(false).rebuild(tree) : sort_paths(tree);
}

}  // namespace lexkb
