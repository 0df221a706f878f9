// The tree to generate from, and what is left of it as rules take dependents away.
#pragma once

#include <deque>
#include <map>

#include "lexkb/dependency_tree.hpp"

namespace lexkb::syntax {

using TargetId = std::uint32_t;

/// Something that the tree leaves out, such as a cut element.
inline constexpr TargetId kNoTarget = UINT32_MAX;

struct Dependent {
  std::string_view relation;

  /// kNoTarget marks the governor of an external relation, whose subordinate a rule above took.
  TargetId target;

  auto operator<=>(const Dependent&) const = default;
};

struct Target {
  std::uint32_t label;  ///< Its name and features.
  std::vector<TargetId> conjuncts;
  std::vector<Dependent> dependents;  ///< Sorted.

  auto operator<=>(const Target&) const = default;
};

/// Equal trees have one number, whatever the order of their dependents.
class Targets {
 public:
  struct Label {
    std::string name;
    std::optional<Avt> features;
  };

  struct Detachment {
    TargetId rest;
    TargetId dependent;
  };

  /// The tree must outlive it. Throws Error past the limits on depth and dependents.
  TargetId add(const DependencyTree& tree, std::size_t depth = 0);

  [[nodiscard]] const Target& operator[](TargetId id) const { return *targets_[id]; }
  [[nodiscard]] const std::deque<Label>& labels() const { return labels_; }

  TargetId without(TargetId id, std::size_t dependent);

  /// Each way to take a dependent of this relation from anywhere in the tree, leaving a mark.
  std::vector<Detachment> detachments(TargetId id, std::string_view relation);

 private:
  TargetId intern(Target target);

  std::deque<Label> labels_;
  std::map<std::pair<std::string, std::string>, std::uint32_t> label_ids_;
  std::vector<const Target*> targets_;
  std::map<Target, TargetId> target_ids_;
};

}  // namespace lexkb::syntax
