// Why two trees do not unify: a clash of values, or the paper's stricter test of shape (§11).
#include <unordered_set>

#include "lexkb/algebra.hpp"
#include "query/avt/places.hpp"
#include "query/avt/set_algebra.hpp"

namespace lexkb {
namespace {

using Reason = std::optional<std::string>;

/// Follows one way through two incompatible sets until an attribute has no value on both sides.
class ClashFinder {
 public:
  Reason between(const Avt& left, const Avt& right) {
    Operands operands{algebra_.add(left), algebra_.add(right)};
    if (algebra_.compatible(operands.left, operands.right)) return std::nullopt;
    if (operands.left == kNoSet || operands.right == kNoSet) {
      return concat("the ", operands.left == kNoSet ? "first" : "second",
                    " tree has no exclusive combination");
    }
    for (;;) {
      const Cases cases = split_both(algebra_.diagram(), failing_part(operands));
      if (const std::optional<Operands> deeper = decide(cases)) {
        operands = *deeper;
        continue;
      }
      const std::string& name = algebra_.diagram().name(cases.name);
      return concat("the attribute ", quote(name), " cannot agree: the first tree has ",
                    values_of(cases.left), ' ', place_of(name, left), ", and the second has ",
                    values_of(cases.right), ' ', place_of(name, right));
    }
  }

 private:
  Operands failing_part(Operands operands) {
    for (const Operands part : independent_parts(algebra_.diagram(), operands)) {
      if (!algebra_.compatible(part.left, part.right)) return part;
    }
    return operands;
  }

  std::optional<Operands> decide(const Cases& cases) {
    const Operands absent = cases[kAbsent];
    for (const ValueId value : cases.values()) {
      const Operands given = cases[value];
      const Operands both{given.left == kNoSet ? absent.left : given.left,
                          given.right == kNoSet ? absent.right : given.right};
      if (both.left == kNoSet || both.right == kNoSet) continue;
      if (value != kAbsent)
        decided_[algebra_.diagram().name(cases.name)] = algebra_.diagram().value(value);
      return both;
    }
    return std::nullopt;
  }

  std::string values_of(const Branches& branches) {
    std::vector<std::string_view> values;
    for (const Branch branch : branches)
      values.emplace_back(algebra_.diagram().value(branch.value));
    return list_values(values);
  }

  std::string place_of(const std::string& name, const Avt& tree) {
    Trail trail;
    std::unordered_set<Attribute> searched;
    find(name, tree, trail, searched);
    return trail.text();
  }

  /// Leaves the trail at the first such attribute that the decisions so far lead to.
  bool find(const std::string& name, const Avt& tree, Trail& trail,
            std::unordered_set<Attribute>& searched) {
    if (tree.find(name) != nullptr) return true;
    for (const Attribute& attribute : tree.attributes()) {
      if (!searched.insert(attribute).second) continue;
      const auto decision = decided_.find(attribute.name());
      for (const Value& value : attribute.values()) {
        if (decision != decided_.end() && decision->second != value.name) continue;
        trail.push(attribute, value);
        if (find(name, value.below, trail, searched)) return true;
        trail.pop();
      }
    }
    return false;
  }

  SetAlgebra algebra_;
  StringMap<std::string> decided_;
};

class ShapeComparer {
 public:
  Reason between(const Avt& left, const Avt& right) {
    if (left.is_true() || right.is_true() || !compared_[left].insert(right).second)
      return std::nullopt;
    budget_.spend(Budget::kNode + left.attributes().size() + right.attributes().size());
    if (Reason reason = misplaced(left, right, "first")) return reason;
    if (Reason reason = misplaced(right, left, "second")) return reason;
    std::unordered_multimap<std::string_view, const Attribute*> by_name;
    for (const Attribute& attribute : right.attributes())
      by_name.emplace(attribute.name(), &attribute);
    for (const Attribute& attribute : left.attributes()) {
      for (auto [twin, end] = by_name.equal_range(attribute.name()); twin != end; ++twin) {
        if (Reason reason = between(attribute, *twin->second)) return reason;
      }
    }
    return std::nullopt;
  }

 private:
  [[gnu::noinline]] Reason misplaced(const Avt& one, const Avt& other, std::string_view which) {
    NameSet here;
    NameSet deeper;
    for (const Attribute& attribute : one.attributes())
      here.add(NameSet(names_.id(attribute.name())));
    for (const Attribute& attribute : other.attributes()) deeper.add(names_.below(attribute));
    const std::optional<std::string> name = names_.common(here, deeper);
    if (!name) return std::nullopt;
    return concat("the attribute ", quote(*name), " stands ", trail_.text(), " in the ", which,
                  " tree, but deeper in the other");
  }

  Reason between(const Attribute& left, const Attribute& right) {
    budget_.spend(Budget::kNode + left.values().size() + right.values().size());
    std::unordered_map<std::string_view, const Value*> theirs;
    for (const Value& value : right.values()) theirs.emplace(value.name, &value);
    if (Reason reason = mismatch(left, right, theirs)) return reason;
    for (const Value& value : left.values()) {
      const auto twin = theirs.find(value.name);
      if (twin == theirs.end()) continue;
      trail_.push(left, value);
      if (Reason reason = between(value.below, twin->second->below)) return reason;
      trail_.pop();
    }
    return std::nullopt;
  }

  [[gnu::noinline]] Reason mismatch(const Attribute& left, const Attribute& right,
                                    std::unordered_map<std::string_view, const Value*> only_right) {
    const auto where = [&] {
      return concat("the attribute ", quote(left.name()), ' ', trail_.text());
    };
    if (left.indexed() != right.indexed())
      return where() + " is indexed in one tree and not in the other";
    const auto missing = std::ranges::find_if(
        left.values(), [&](const Value& value) { return !only_right.contains(value.name); });
    for (const Value& value : left.values()) only_right.erase(value.name);
    if (missing == left.values().end() || only_right.empty()) return std::nullopt;
    const auto extra = std::ranges::find_if(
        right.values(), [&](const Value& value) { return only_right.contains(value.name); });
    return concat(where(), " has ", missing->name, " only in the first tree, and ", extra->name,
                  " only in the second");
  }

  Budget budget_;
  NameIndex names_;
  Trail trail_;
  std::unordered_map<Avt, std::unordered_set<Avt>> compared_;
};

}  // namespace

std::optional<std::string> why_not_compatible(const Avt& left, const Avt& right) {
  return ClashFinder().between(left, right);
}

std::optional<std::string> why_not_unifiable(const Avt& left, const Avt& right) {
  if (Reason reason = why_not_compatible(left, right)) return reason;
  return ShapeComparer().between(normalize(left), normalize(right));
}

bool unifiable(const Avt& left, const Avt& right) { return !why_not_unifiable(left, right); }

}  // namespace lexkb
