// Each operation beside a plain enumeration, and the laws that tie them together.
#include <map>
#include <set>

#include <rapidcheck.h>

#include "lexkb/algebra.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

using Combination = std::map<std::string, std::string>;
using Combinations = std::set<Combination>;
using PairList = std::vector<std::pair<std::string, std::string>>;

Combinations merges(const Combinations& left, const Combinations& right) {
  Combinations all;
  for (const Combination& one : left) {
    for (const Combination& other : right) {
      Combination merged = one;
      const auto agrees = [&](const auto& pair) {
        return merged.insert(pair).first->second == pair.second;
      };
      if (std::ranges::all_of(other, agrees)) all.insert(merged);
    }
  }
  return all;
}

Combinations listed(const Avt& tree) {
  if (tree.is_false()) return {};
  Combinations all{Combination()};
  for (const Attribute& attribute : tree.attributes()) {
    Combinations options;
    for (const Value& value : attribute.values()) {
      options.merge(merges({Combination{{attribute.name(), value.name}}}, listed(value.below)));
    }
    all = merges(all, options);
  }
  return all;
}

std::vector<PairList> listed_paths(const Avt& tree) {
  std::vector<PairList> all;
  for (const Attribute& attribute : tree.attributes()) {
    for (const Value& value : attribute.values()) {
      for (PairList path :
           value.below.is_true() ? std::vector<PairList>(1) : listed_paths(value.below)) {
        path.emplace(path.begin(), attribute.name(), value.name);
        all.push_back(path);
      }
    }
  }
  return all;
}

std::set<PairList> path_set(const Avt& tree) {
  const std::vector<PairList> all = listed_paths(tree);
  return {all.begin(), all.end()};
}

std::set<PairList> absorbed(const std::set<PairList>& all) {
  std::set<PairList> longest = all;
  for (PairList path : all) {
    for (path.pop_back(); !path.empty(); path.pop_back()) longest.erase(path);
  }
  return longest;
}

template <class Set, class Keep>
Set combined(const Set& left, const Set& right, Keep keep) {
  Set all = left;
  all.insert(right.begin(), right.end());
  std::erase_if(all,
                [&](const auto& each) { return !keep(left.contains(each), right.contains(each)); });
  return all;
}

std::optional<std::string> name_in_all(const Combinations& all) {
  for (const auto& pair : *all.begin()) {
    if (std::ranges::all_of(all,
                            [&](const Combination& each) { return each.contains(pair.first); }))
      return pair.first;
  }
  return std::nullopt;
}

bool is_trivial(const Combinations& all) {
  return all.empty() || all == Combinations{Combination()};
}

bool has_well_formed_tree(const Combinations& all) {
  if (is_trivial(all)) return true;
  const std::optional<std::string> name = name_in_all(all);
  if (!name) return false;
  std::map<std::string, Combinations> by_value;
  for (Combination each : all) {
    const std::string value = each.extract(*name).mapped();
    by_value[value].insert(each);
  }
  return std::ranges::all_of(by_value,
                             [](const auto& group) { return has_well_formed_tree(group.second); });
}

/// Collects the names of the tree as it goes.
bool is_well_formed(const Avt& tree, std::map<std::string, bool>& marks,
                    std::set<std::string>& names) {
  for (const Attribute& attribute : tree.attributes()) {
    std::set<std::string> own;
    std::set<std::string> values;
    for (const Value& value : attribute.values()) {
      std::set<std::string> below;
      if (!values.insert(value.name).second || !is_well_formed(value.below, marks, below))
        return false;
      own.merge(below);
    }
    if (!own.insert(attribute.name()).second) return false;
    if (marks.try_emplace(attribute.name(), attribute.indexed()).first->second !=
        attribute.indexed())
      return false;
    names.merge(own);
    if (!own.empty()) return false;
  }
  return true;
}

bool is_well_formed(const Avt& tree) {
  std::map<std::string, bool> marks;
  std::set<std::string> names;
  return is_well_formed(tree, marks, names);
}

std::size_t pick(std::size_t below) {
  return *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, below));
}

/// If `sound`, siblings divide the names among them, and so the tree is well-formed.
Avt any_tree(std::string names, bool sound) {
  std::vector<Attribute> attributes;
  for (std::size_t left = 1 + pick(2); left > 0 && !names.empty(); --left) {
    std::swap(names[pick(names.size())], names.back());
    const std::string name(1, names.back());
    names.pop_back();
    const std::size_t share = left == 1 ? names.size() : pick(names.size() + 1);
    const std::string free =
        sound ? names.substr(0, share) : std::string("abcde").substr(pick(3), names.size() / 2);
    names.erase(0, share);
    std::vector<Value> values;
    for (std::size_t value = pick(3); value < 3; value += sound ? 1 + pick(2) : pick(3)) {
      values.push_back({std::to_string(value), pick(2) == 0 ? Avt() : any_tree(free, sound)});
    }
    attributes.emplace_back(name, values, sound ? name != "c" : pick(8) > 0);
  }
  return Avt(attributes);
}

Avt any_tree() { return any_tree(std::string("abcde").substr(0, 2 + pick(4)), pick(3) > 0); }

/// The seed is fixed; RC_PARAMS="seed=7 max_success=100000" tries others.
template <class Property>
void holds(Property property) {
  setenv("RC_PARAMS", "seed=1 max_success=400", 0);
  EXPECT_TRUE(rc::check(property));
}

template <class Operation>
void assert_gives(const Combinations& expected, Operation operation) {
  if (!is_trivial(expected) && !name_in_all(expected)) {
    RC_ASSERT_THROWS_AS(operation(), Error);
    return;
  }
  const Avt result = operation();
  RC_ASSERT(listed(result) == expected);
  RC_ASSERT(is_well_formed(result) == has_well_formed_tree(expected));
}

bool contains(const Combination& whole, const Combination& part) {
  return std::ranges::includes(whole, part);
}

TEST(AvtProperty, CountingAndListing) {
  holds([] {
    const Avt tree = any_tree();
    std::multiset<Combination> streamed;
    for (const Avt& each : ecs(tree)) streamed.merge(listed(each));
    const Combinations expected = listed(tree);
    RC_ASSERT(std::ranges::equal(streamed, expected));
    RC_ASSERT(count_ecs(tree) == expected.size());

    std::vector<PairList> walked;
    for (const Avt& path : paths(tree)) {
      walked.emplace_back();
      for (const Attribute& pair : path.attributes())
        walked.back().emplace_back(pair.name(), pair.values()[0].name);
    }
    RC_ASSERT(walked == listed_paths(tree));
    RC_ASSERT(count_paths(tree) == walked.size());
  });
}

TEST(AvtProperty, SetOperations) {
  holds([] {
    const Avt s = any_tree();
    const Avt t = any_tree();
    const auto both = [](bool a, bool b) { return a && b; };
    const auto first_only = [](bool a, bool b) { return a && !b; };
    const auto either = [](bool a, bool b) { return a || b; };
    assert_gives(combined(listed(s), listed(t), both), [&] { return intersect(s, t); });
    assert_gives(combined(listed(s), listed(t), first_only), [&] { return subtract(s, t); });
    assert_gives(combined(listed(s), listed(t), either), [&] { return unite(s, t); });
    assert_gives(merges(listed(s), listed(t)), [&] { return unify(s, t); });
    RC_ASSERT(path_set(intersect(s, t, By::kPaths)) ==
              absorbed(combined(path_set(s), path_set(t), both)));
    RC_ASSERT(path_set(subtract(s, t, By::kPaths)) ==
              absorbed(combined(path_set(s), path_set(t), first_only)));
    RC_ASSERT(path_set(unite(s, t, By::kPaths)) ==
              absorbed(combined(path_set(s), path_set(t), either)));
  });
}

TEST(AvtProperty, Predicates) {
  holds([] {
    const Avt s = any_tree();
    const Avt t = any_tree();
    const Combinations left = listed(s);
    const Combinations right = listed(t);
    const auto contains_one_of = [](const Combinations& parts) {
      return [&parts](const Combination& whole) {
        return std::ranges::any_of(parts,
                                   [&](const Combination& part) { return contains(whole, part); });
      };
    };
    RC_ASSERT(equivalent(s, t) == (left == right));
    RC_ASSERT(compatible(s, t) == !merges(left, right).empty());
    RC_ASSERT(why_not_compatible(s, t).has_value() == merges(left, right).empty());
    RC_ASSERT(matches(s, t) == std::ranges::any_of(left, contains_one_of(right)));
    RC_ASSERT(subsumes(s, t) == std::ranges::all_of(right, contains_one_of(left)));
    RC_ASSERT(!unifiable(s, t) || compatible(s, t));
    RC_ASSERT(!well_formed(s) || !well_formed(t) || unifiable(s, t) == unifiable(t, s));
  });
}

TEST(AvtProperty, ReshapingKeepsTheMeaning) {
  holds([] {
    const Avt tree = any_tree();
    RC_ASSERT(well_formed(tree) == is_well_formed(tree));
    RC_ASSERT(listed(order(tree)) == listed(tree));
    RC_ASSERT(listed(normalize(tree)) == listed(tree));
    RC_ASSERT(normalize(normalize(tree)) == normalize(tree));
    RC_ASSERT(Avt::parse(tree.to_string()) == tree);
    RC_ASSERT(listed(evaluate(to_expression(tree))) == listed(tree));
    if (has_well_formed_tree(listed(tree))) {
      assert_gives(listed(tree), [&] { return repair(tree); });
    } else {
      RC_ASSERT_THROWS_AS(repair(tree), Error);
    }
    std::set<PairList> sorted;
    for (const PairList& path : listed_paths(tree)) {
      const std::set<PairList::value_type> pairs(path.begin(), path.end());
      sorted.emplace(pairs.begin(), pairs.end());
    }
    RC_ASSERT(path_set(order(tree, By::kPaths)) == absorbed(sorted));
  });
}

TEST(AvtProperty, Laws) {
  holds([] {
    // With one attribute in all three, every union has a tree.
    const auto anchored = [] {
      return Avt({Attribute("k", {{"0", any_tree()}, {"1", any_tree()}})});
    };
    const Avt r = anchored();
    const Avt s = anchored();
    const Avt t = anchored();
    RC_ASSERT(equivalent(unite(s, t), unite(t, s)));
    RC_ASSERT(equivalent(unify(s, t), unify(t, s)));
    RC_ASSERT(equivalent(unite(unite(r, s), t), unite(r, unite(s, t))));
    RC_ASSERT(equivalent(unify(unify(r, s), t), unify(r, unify(s, t))));
    RC_ASSERT(equivalent(unify(r, unite(s, t)), unite(unify(r, s), unify(r, t))));
    RC_ASSERT(equivalent(intersect(r, unite(s, t)), unite(intersect(r, s), intersect(r, t))));
    RC_ASSERT(equivalent(subtract(r, unite(s, t)), intersect(subtract(r, s), subtract(r, t))));
    RC_ASSERT(equivalent(unite(subtract(s, t), intersect(s, t)), s));
    RC_ASSERT(count_ecs(unite(s, t)) + count_ecs(intersect(s, t)) == count_ecs(s) + count_ecs(t));
    RC_ASSERT(subsumes(s, unify(s, t)));
    RC_ASSERT(equivalent(unify(s, Avt()), s));
    RC_ASSERT(unify(s, Avt::none()).is_false());
  });
}

}  // namespace
}  // namespace lexkb
