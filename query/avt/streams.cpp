#include <utility>

#include "lexkb/algebra.hpp"
#include "query/avt/set_algebra.hpp"

namespace lexkb {
namespace {

/// Counts through the ECs like an odometer: the last decision that has another branch takes it, and
/// those after it start again.
class EcWalk {
 public:
  explicit EcWalk(const Avt& tree) : root_(algebra_.add(tree)) {}

  std::optional<Avt> next() {
    if (root_ == kNoSet || !(std::exchange(fresh_, false) || turn())) return std::nullopt;
    std::vector<Attribute> pairs;
    std::vector<ChoiceId> waiting;
    push_choices(root_, waiting);
    for (std::size_t i = 0; !waiting.empty(); ++i) {
      const Choice& choice = algebra_.diagram().choice(waiting.back());
      waiting.pop_back();
      if (i == decisions_.size()) decisions_.push_back({0, choice.branches.size()});
      const Branch branch = choice.branches[decisions_[i].taken];
      if (branch.value != kAbsent) pairs.push_back(pair(choice.name, branch.value));
      push_choices(branch.rest, waiting);
    }
    return Avt(std::move(pairs));
  }

 private:
  struct Decision {
    std::size_t taken = 0;
    std::size_t branches = 0;
  };

  bool turn() {
    while (!decisions_.empty() && ++decisions_.back().taken == decisions_.back().branches)
      decisions_.pop_back();
    return !decisions_.empty();
  }

  void push_choices(SetId set, std::vector<ChoiceId>& waiting) {
    const std::span<const ChoiceId> choices = algebra_.diagram().choices(set);
    waiting.insert(waiting.end(), choices.rbegin(), choices.rend());
  }

  const Attribute& pair(NameId name, ValueId value) {
    if (const auto found = pairs_.find(value); found != pairs_.end()) return found->second;
    const Diagram& diagram = algebra_.diagram();
    return pairs_
        .emplace(value,
                 Attribute(diagram.name(name), {{diagram.value(value)}}, diagram.is_indexed(name)))
        .first->second;
  }

  SetAlgebra algebra_;
  SetId root_;
  bool fresh_ = true;
  std::vector<Decision> decisions_;
  std::unordered_map<ValueId, Attribute> pairs_;
};

class PathWalk {
 public:
  explicit PathWalk(Avt tree) : tree_(std::move(tree)) {
    if (!tree_.attributes().empty()) steps_.push_back({tree_.attributes()});
  }

  std::optional<Avt> next() {
    if (steps_.empty()) return std::nullopt;
    while (!steps_.back().value().below.is_true())
      steps_.push_back({steps_.back().value().below.attributes()});
    for (const Step& step : std::span(steps_).subspan(pairs_.size())) {
      const Attribute& attribute = step.attributes.front();
      pairs_.emplace_back(attribute.name(), std::vector<Value>{{step.value().name}},
                          attribute.indexed());
    }
    Avt path(pairs_);
    while (!steps_.empty()) {
      pairs_.pop_back();
      if (steps_.back().advance()) break;
      steps_.pop_back();
    }
    return path;
  }

 private:
  struct Step {
    std::span<const Attribute> attributes;  ///< The current one, and those after it.
    std::size_t position = 0;

    [[nodiscard]] const Value& value() const { return attributes.front().values()[position]; }

    bool advance() {
      if (++position < attributes.front().values().size()) return true;
      position = 0;
      attributes = attributes.subspan(1);
      return !attributes.empty();
    }
  };

  Avt tree_;
  std::vector<Step> steps_;
  std::vector<Attribute> pairs_;  // Those of the steps that have not moved since the last path.
};

}  // namespace

TreeStream ecs(const Avt& tree) {
  return TreeStream([walk = std::make_shared<EcWalk>(tree)] { return walk->next(); });
}

TreeStream paths(const Avt& tree) {
  return TreeStream([walk = PathWalk(tree)]() mutable { return walk.next(); });
}

}  // namespace lexkb
