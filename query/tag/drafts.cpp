#include "query/tag/drafts.hpp"

#include <algorithm>

#include "kb/limits.hpp"

namespace lexkb::tag {
namespace {

/// A depth-first search that tries each choice in the workspace, and undoes it by the trail.
class Drafter {
 public:
  Drafter(const fs::Types& types, const AdjunctionSides& sides, const DraftTask& task)
      : sides_(sides), task_(task), workspace_(types), placed_(task.dependents.size()) {}

  std::vector<Draft> run() && {
    for (const InflectableTree& option : task_.trees) {
      option_ = &option;
      tree_ = option.anchored.tree;
      workspace_.reset(workspace_.types());
      own_ = workspace_.load(option.anchored.features);
      stacks_.assign(tree_->nodes.size(), {});
      const fs::NodeId wanted = workspace_.load(task_.anchor_features).root();
      if (workspace_.unify(own_.root(slot(tree_->anchor.value_or(0), kBottom)), wanted)) attach(0);
    }
    return std::move(drafts_);
  }

 private:
  struct Placed {
    const Draft* draft = nullptr;
    fs::Workspace::Copy copy = {};
  };

  template <class Choice>
  void attempt(Choice choice) {
    if (++steps_ > limits::kDraftSteps)
      fail("it passes the limit of ", limits::kDraftSteps, " steps");
    const fs::Workspace::Mark mark = workspace_.mark();
    choice();
    workspace_.undo(mark);
  }

  [[nodiscard]] bool may_take(Place place, std::string_view name, const Draft& draft) const {
    const TreeNode& node = tree_->nodes[place];
    if (!name.empty() && node.name != name) return false;
    if (draft.tree->foot) return node.adjunction != TreeNode::Adjunction::kNull;
    return node.kind == TreeNode::Kind::kSubstitution && stacks_[place].empty();
  }

  // The tops of all the trees at a node unify, in whatever order they will stand.
  void attach(std::size_t dependent) {
    if (dependent == placed_.size()) return close(0);
    for (const Draft& draft : *task_.dependents[dependent].drafts) {
      for (Place place = 0; place < tree_->nodes.size(); ++place) {
        if (!may_take(place, task_.dependents[dependent].node, draft)) continue;
        attempt([&] {
          placed_[dependent] = {&draft, workspace_.load(draft.features)};
          Parts offer = parts_of(placed_[dependent].copy, 0);
          if (draft.tree->foot) offer[kBottom] = workspace_.add();
          if (!unify_parts(workspace_, parts_of(own_, place), offer)) return;
          stacks_[place].push_back(dependent);
          attach(dependent + 1);
          stacks_[place].pop_back();
        });
      }
    }
  }

  [[nodiscard]] AdjunctionSides::Sides open_sides(Place place) const {
    if (!task_.is_open || tree_->nodes[place].adjunction == TreeNode::Adjunction::kNull) return {};
    const fs::Graph& features = option_->anchored.features;
    return sides_.at(features.atom_at(features.roots[slot(place, kCategory)]));
  }

  [[nodiscard]] bool is_open(Place place) const {
    const auto [left, right] = open_sides(place);
    return left || right;
  }

  void close(Place place) {
    for (; place < tree_->nodes.size(); ++place) {
      const TreeNode& node = tree_->nodes[place];
      if (node.kind == TreeNode::Kind::kSubstitution) {
        if (stacks_[place].empty() && !task_.is_open) return;
      } else if (node.kind == TreeNode::Kind::kCoanchor &&
                 !option_->anchored.words.contains(place)) {
        return;
      } else if (!is_open(place)) {
        return stack(place, 0, &node, own_.root(slot(place, kBottom)));
      }
    }
    keep();
  }

  /// Adjoins the node's modifiers from `level` on, in every order, each at the root of the last.
  void stack(Place place, std::size_t level, const TreeNode* site, fs::NodeId bottom) {
    std::vector<std::size_t>& modifiers = stacks_[place];
    if (level == modifiers.size()) return end_stack(place, site, bottom);
    const auto first = modifiers.begin() + static_cast<std::ptrdiff_t>(level);
    for (auto next = first; next != modifiers.end(); ++next) {
      const Placed modifier = placed_[*next];
      if (site != nullptr && !site->admits(*modifier.draft->tree)) continue;
      std::rotate(first, next, next + 1);
      attempt([&] {
        if (workspace_.unify(bottom, modifier.copy.root(kBottom)))
          stack(place, level + 1, modifier.draft->outer_root,
                modifier.copy.root(Draft::kOuterBottom));
      });
      std::rotate(first, first + 1, next + 1);
    }
  }

  void end_stack(Place place, const TreeNode* site, fs::NodeId bottom) {
    if (place == 0 && tree_->foot) {  // The governor may stack more on it.
      outer_ = {site, bottom};
      close(1);
      outer_.reset();
    } else if (site == nullptr || site->adjunction != TreeNode::Adjunction::kObligatory) {
      attempt([&] {
        if (workspace_.unify(own_.root(slot(place, kTop)), bottom)) close(place + 1);
      });
    }
  }

  void keep() {
    std::vector<fs::NodeId> roots;
    for (const Part part : {kCategory, kTop, kBottom})
      roots.push_back(own_.root(tree_->offered(part)));
    roots.push_back(outer_ ? outer_->second : workspace_.add());
    Draft draft{tree_, outer_ ? outer_->first : nullptr, {}, {}, {}};
    if (tree_->anchor) {
      const Parts anchor = parts_of(own_, *tree_->anchor);
      roots.insert(roots.end(), anchor.begin(), anchor.end());
      draft.anchors.push_back(&option_->forms);
    }
    std::vector<std::size_t> first_anchors;
    for (const auto& [below, copy] : placed_) {
      first_anchors.push_back(draft.anchors.size());
      draft.anchors.insert(draft.anchors.end(), below->anchors.begin(), below->anchors.end());
      for (std::size_t i = Draft::kAnchors; i < below->features.roots.size(); ++i)
        roots.push_back(copy.root(i));
    }
    if (!can_inflect(draft, roots)) return;
    draft.features = workspace_.freeze(roots);
    if (task_.is_finished && std::ranges::any_of(drafts_, [&](const Draft& other) {
          return other.tree == draft.tree && other.outer_root == draft.outer_root &&
                 other.anchors == draft.anchors && other.features == draft.features;
        }))
      return;
    if (drafts_.size() == limits::kDrafts)
      fail("it has more shapes than the limit of ", limits::kDrafts);
    draft.slots = slots_of(0, first_anchors);
    drafts_.push_back(std::move(draft));
  }

  bool can_inflect(const Draft& draft, const std::vector<fs::NodeId>& roots) {
    for (std::size_t i = 0; i < draft.anchors.size(); ++i) {
      const fs::NodeId* own = &roots[Draft::kAnchors + i * kParts];
      bool fits = false;
      for (auto form = draft.anchors[i]->begin(); !fits && form != draft.anchors[i]->end(); ++form)
        attempt([&] { fits = unify_parts(workspace_, {own[0], own[1], own[2]}, form->features); });
      if (!fits) return false;
    }
    return true;
  }

  [[nodiscard]] std::vector<Slot> slots_of(Place place,
                                           const std::vector<std::size_t>& first_anchors) const {
    const TreeNode& node = tree_->nodes[place];
    std::vector<Slot> slots;
    for (const Place child : node.children)
      std::ranges::copy(slots_of(child, first_anchors), std::back_inserter(slots));
    if (node.children.empty()) slots.push_back(slot_of_leaf(place));
    if (is_open(place)) {
      if (open_sides(place).left) slots.insert(slots.begin(), {Slot::Kind::kUnsettled});
      if (open_sides(place).right) slots.push_back({Slot::Kind::kUnsettled});
      return slots;
    }
    for (const std::size_t dependent : stacks_[place]) {
      std::vector<Slot> around;
      for (Slot slot : placed_[dependent].draft->slots) {
        slot.anchor += first_anchors[dependent];
        if (slot.kind == Slot::Kind::kFoot) {
          around.insert(around.end(), slots.begin(), slots.end());
        } else {
          around.push_back(slot);
        }
      }
      slots = std::move(around);
    }
    return slots;
  }

  [[nodiscard]] Slot slot_of_leaf(Place place) const {
    const TreeNode& node = tree_->nodes[place];
    if (node.kind == TreeNode::Kind::kWord) return {Slot::Kind::kWords, node.word};
    if (node.kind == TreeNode::Kind::kCoanchor)
      return {Slot::Kind::kWords, option_->anchored.words.at(place).front()};
    if (node.kind == TreeNode::Kind::kAnchor) return {Slot::Kind::kAnchor};
    return {node.kind == TreeNode::Kind::kFoot ? Slot::Kind::kFoot : Slot::Kind::kUnsettled};
  }

  const AdjunctionSides& sides_;
  const DraftTask& task_;
  fs::Workspace workspace_;
  const InflectableTree* option_ = nullptr;
  const ElementaryTree* tree_ = nullptr;
  fs::Workspace::Copy own_ = {};
  std::vector<Placed> placed_;                    ///< By dependent.
  std::vector<std::vector<std::size_t>> stacks_;  ///< By node: its dependents, the innermost first.
  std::optional<std::pair<const TreeNode*, fs::NodeId>> outer_;
  std::vector<Draft> drafts_;
  std::size_t steps_ = 0;
};

}  // namespace

AdjunctionSides::AdjunctionSides(const TreeLexicon& lexicon) {
  for (const ElementaryTree& tree : lexicon.trees()) {
    if (!tree.foot) continue;
    Sides& sides = by_category_[tree.features.atom_at(tree.features.roots[kCategory])];
    for (Place place = 1; place < tree.nodes.size(); ++place) {
      const TreeNode& node = tree.nodes[place];
      const bool is_above_foot = place <= *tree.foot && *tree.foot < node.end;
      if (!is_above_foot) (place < *tree.foot ? sides.left : sides.right) = true;
      if (is_above_foot && node.adjunction != TreeNode::Adjunction::kNull) sides = {true, true};
    }
  }
}

AdjunctionSides::Sides AdjunctionSides::at(fs::Name category) const {
  Sides all;
  for (const auto& [own, sides] : by_category_) {
    if (may_match(own, category)) all = {all.left || sides.left, all.right || sides.right};
  }
  return all;
}

std::vector<Draft> make_drafts(const fs::Types& types, const AdjunctionSides& sides,
                               const DraftTask& task) {
  return Drafter(types, sides, task).run();
}

}  // namespace lexkb::tag
