#include "query/syntax/placement.hpp"

#include <algorithm>
#include <utility>

#include "kb/limits.hpp"

namespace lexkb::syntax {

void Effort::spend(std::size_t steps) {
  steps_ += steps;
  if (steps_ > limits::kGenerationSteps)
    fail("generating passes the limit of ", limits::kGenerationSteps, " steps");
}

Effort::Level::Level(Effort& effort) : effort_(effort) {
  effort.spend();
  if (effort.depth_ == limits::kGenerationDepth)
    fail("generating has more than ", limits::kGenerationDepth, " choices open at once");
  ++effort.depth_;
}

Placement::Placement(const Productions& productions, const Production& production, Targets& targets,
                     Effort& effort, Fits fits)
    : productions_(productions),
      production_(production),
      targets_(targets),
      effort_(effort),
      fits_(std::move(fits)),
      heads_(production.elements().size(), kNoTarget) {}

void Placement::for_each(const Goal& goal, const std::function<void()>& visit) {
  visit_ = &visit;
  Tasks tasks;
  const std::vector<End>& ends = productions_.symbol(goal.symbol).ends;
  const std::vector<Relation>& relations = production_.relations();
  for (std::size_t i = 0; i < ends.size(); ++i) {
    for (std::size_t k = 0; k < relations.size() && goal.ends[i] != kNoTarget; ++k) {
      if (relations[k].scope == Relation::Scope::kReference &&
          relations[k].name == ends[i].relation)
        tasks.push_back({goal.ends[i], k, ends[i].role});
    }
  }
  if (goal.head != kNoTarget) tasks.push_back({goal.head});
  detach(std::move(tasks), 0);
}

Goal Placement::goal_of(std::size_t element) const {
  Goal goal{production_.below[element], heads_[element]};
  for (const End& end : productions_.symbol(goal.symbol).ends) {
    const auto found = handed_.find({production_.carried(element, end.relation), end.role});
    goal.ends.push_back(found == handed_.end() ? kNoTarget : found->second);
  }
  return goal;
}

// A relation whose governor comes from a rule below may hang anywhere in the tree.
void Placement::detach(Tasks tasks, std::size_t relation) {
  const std::vector<Relation>& relations = production_.relations();
  const auto hangs_below = [](const Relation& r) {
    return r.scope == Relation::Scope::kDefinition && !r.is_coordinate && !r.governor;
  };
  while (relation < relations.size() && !hangs_below(relations[relation])) ++relation;
  if (relation == relations.size()) return place(std::move(tasks));
  const Effort::Level level(effort_);
  for (std::size_t i = 0; i < tasks.size(); ++i) {
    for (const auto [rest, dependent] :
         targets_.detachments(tasks[i].target, relations[relation].name)) {
      Tasks next = tasks;
      next[i].target = rest;
      next.insert(next.begin(), {dependent, relation});
      detach(std::move(next), relation + 1);
    }
  }
}

void Placement::place(Tasks tasks) {
  const Effort::Level level(effort_);
  if (tasks.empty()) return (*visit_)();
  const Task task = tasks.back();
  tasks.pop_back();
  const std::optional<Node>& node =
      task.relation ? end_of(production_.relations()[*task.relation], task.role) : production_.head;
  if (!node) {
    handed_[{task.relation.value_or(0), task.role}] = task.target;
    return place(std::move(tasks));
  }
  const bool is_word =
      !node->is_relation && production_.elements()[node->index].kind != Element::Kind::kNonTerminal;
  if (is_word || node->is_relation) {
    // Nothing below will take the dependents that this production leaves.
    const auto taken = std::ranges::count(production_.relations(), node, &Relation::governor);
    if (std::cmp_not_equal(taken, targets_[task.target].dependents.size())) return;
  }
  if (is_word && !fits_(node->index, task.target)) return;
  take_dependents(tasks, *node, task.target, 0);
}

// One dependent at a time is taken and placed, so that a wrong choice fails before the next.
void Placement::take_dependents(const Tasks& tasks, Node node, TargetId target,
                                std::size_t relation) {
  const std::vector<Relation>& relations = production_.relations();
  while (relation < relations.size() && relations[relation].governor != node) ++relation;
  if (relation == relations.size()) return settle(tasks, node, target);

  const bool wants_mark = relations[relation].scope == Relation::Scope::kReference;
  const std::vector<Dependent>& dependents = targets_[target].dependents;
  const std::function<void()>* const visit = visit_;
  for (std::size_t i = 0; i < dependents.size(); ++i) {
    if (dependents[i].relation != relations[relation].name) continue;
    if ((dependents[i].target == kNoTarget) != wants_mark) continue;
    if (i > 0 && dependents[i] == dependents[i - 1]) continue;
    const std::function<void()> go_on = [&] {
      const std::function<void()>* const inner = std::exchange(visit_, visit);
      take_dependents(tasks, node, targets_.without(target, i), relation + 1);
      visit_ = inner;
    };
    visit_ = &go_on;
    place(wants_mark ? Tasks{} : Tasks{{dependents[i].target, relation}});
    visit_ = visit;
  }
}

void Placement::settle(Tasks tasks, Node node, TargetId target) {
  if (node.is_relation) {
    const Target& coordination = targets_[target];
    if (coordination.conjuncts.empty() ||
        targets_.labels()[coordination.label].name != production_.relations()[node.index].name)
      return;
    tasks.push_back({coordination.conjuncts[1], node.index, Role::kSecond});
    tasks.push_back({coordination.conjuncts[0], node.index, Role::kFirst});
  } else {
    if (!fits_(node.index, target)) return;
    heads_[node.index] = target;
  }
  place(std::move(tasks));
}

}  // namespace lexkb::syntax
