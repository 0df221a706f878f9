// Lays the links of one production over a tree.
#pragma once

#include <functional>

#include "query/syntax/productions.hpp"
#include "query/syntax/targets.hpp"

namespace lexkb::syntax {

/// What a symbol has to generate.
struct Goal {
  SymbolId symbol;
  TargetId head;
  std::vector<TargetId> ends = {};  ///< For each of the symbol's ends; kNoTarget for a governor.
};

/// Bounds the work and the depth of one generation.
class Effort {
 public:
  void spend(std::size_t steps = 1);

  class Level {
   public:
    explicit Level(Effort& effort);
    Level(const Level&) = delete;
    ~Level() { --effort_.depth_; }

   private:
    Effort& effort_;
  };

 private:
  std::size_t steps_ = 0;
  std::size_t depth_ = 0;
};

class Placement {
 public:
  /// Whether an element can generate a target. Saying no early saves trying the others.
  using Fits = std::function<bool(std::size_t element, TargetId target)>;

  Placement(const Productions& productions, const Production& production, Targets& targets,
            Effort& effort, Fits fits);

  /// Calls `visit` for each way to give every element its part of the goal.
  void for_each(const Goal& goal, const std::function<void()>& visit);

  /// During a visit. For an element that is no non-terminal, only the head counts.
  [[nodiscard]] Goal goal_of(std::size_t element) const;

 private:
  /// A part of the tree, for the head or for an end of a relation.
  struct Task {
    TargetId target;
    std::optional<std::size_t> relation = {};
    Role role = Role::kFirst;
  };
  using Tasks = std::vector<Task>;

  void detach(Tasks tasks, std::size_t relation);
  void place(Tasks tasks);
  void take_dependents(const Tasks& tasks, Node node, TargetId target, std::size_t relation);
  void settle(Tasks tasks, Node node, TargetId target);

  const Productions& productions_;
  const Production& production_;
  Targets& targets_;
  Effort& effort_;
  Fits fits_;
  const std::function<void()>* visit_ = nullptr;
  std::vector<TargetId> heads_;                              ///< By element.
  std::map<std::pair<std::size_t, Role>, TargetId> handed_;  ///< Ends that rules below supply.
};

}  // namespace lexkb::syntax
