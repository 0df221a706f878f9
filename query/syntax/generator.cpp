// Top-down, into a forest whose leaves are words. Sentences are then read off it one at a time.
#include "query/syntax/generator.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "query/syntax/placement.hpp"

namespace lexkb::syntax {
namespace {

class Generator {
 public:
  Generator(Memory& memory, const Procedures& procedures, const DependencyTree& tree)
      : memory_(memory),
        productions_(memory.language->productions),
        procedures_(procedures),
        tree_(targets_.add(tree)) {
    const auto& labels = targets_.labels();
    const bool has_lemmas =
        std::ranges::any_of(labels, [](const auto& label) { return label.features.has_value(); });
    for (const auto& [name, features] : labels) {
      auto forms =
          has_lemmas ? memory.words.forms_of(name, features.value_or(Avt())) : std::nullopt;
      forms_.push_back(forms ? std::move(*forms)
                             : std::vector<Words::Form>{{name, memory.words.classes_of(name)}});
    }
  }

  void run(const SentenceVisit& visit) {
    const Phrases phrases = solve({Productions::kRoot, tree_});
    forest_.seal();
    std::unordered_set<std::string> seen;
    for (const auto& phrase : phrases) {
      Derivations derivations(forest_, phrase.second);
      for (const auto* branches = &derivations.next(); !branches->empty(); derivations.next()) {
        const std::vector<std::string> tokens = tokens_of(*branches);
        if (seen.insert(join(tokens, " ")).second && !visit(tokens)) return;
      }
    }
  }

 private:
  /// For each bundle of features that something can have, the node that has its words.
  using Phrases = std::map<BundleId, Forest::Id>;

  struct Solution {
    Phrases phrases;
    std::optional<std::size_t> level;  ///< While it is being worked out: how many goals are above.
    bool is_needed_by_itself = false;
  };

  std::vector<std::string> tokens_of(const std::vector<DerivationNode>& branches) {
    effort_.spend(branches.size());
    std::vector<std::string> tokens;
    for (const DerivationNode& branch : branches) {
      if (const auto found = words_.find(branch.node); found != words_.end())
        tokens.push_back(found->second);
    }
    if (memory_.language->runs_against(tokens)) std::ranges::reverse(tokens);
    return tokens;
  }

  // A goal that needs itself sees what earlier rounds have found. Rounds go on while they find new
  // features, so a cycle of rules is followed only as far as it changes something.
  Phrases solve(const Goal& goal) {
    std::vector<std::uint32_t> key{goal.symbol, goal.head};
    key.insert(key.end(), goal.ends.begin(), goal.ends.end());
    const auto [entry, is_new] = solutions_.try_emplace(key);
    Solution& solution = entry->second;
    if (solution.level) {
      solution.is_needed_by_itself = true;
      highest_needed_ = std::min(highest_needed_, *solution.level);
    }
    if (!is_new) return solution.phrases;

    const std::size_t level = open_goals_++;
    const std::size_t needed_before = std::exchange(highest_needed_, level);
    solution.level = level;
    for (bool has_grown = true; has_grown;) {
      Phrases found;
      for (const ProductionId id : productions_.of(goal.symbol))
        apply(productions_[id], goal, found);
      const std::size_t known = solution.phrases.size();
      solution.phrases.merge(found);
      has_grown = solution.is_needed_by_itself && solution.phrases.size() > known;
    }
    solution.level.reset();
    --open_goals_;

    Phrases phrases = solution.phrases;
    if (highest_needed_ < level) solutions_.erase(key);  // It rests on a goal that may yet grow.
    highest_needed_ = std::min(highest_needed_, needed_before);
    return phrases;
  }

  void apply(const Production& production, const Goal& goal, Phrases& found) {
    const std::vector<Element>& elements = production.elements();
    if (std::ranges::any_of(elements, [](const Element& e) { return e.if_present.has_value(); }))
      return;
    const auto fits = [&](std::size_t i, TargetId target) {
      if (elements[i].kind != Element::Kind::kNonTerminal)
        return !wordings(*production.body, i, target).empty();
      return !elements[i].externals.empty() || !solve({production.below[i], target}).empty();
    };
    Placement placement(productions_, production, targets_, effort_, fits);
    placement.for_each(goal, [&] { combine(production, placement, found); });
  }

  void combine(const Production& production, const Placement& placement, Phrases& found) {
    const Body& body = *production.body;
    Phrases beginnings{{Bundles::kFree, Forest::kNone}};
    for (std::uint32_t i = 0; i < production.elements().size() && !beginnings.empty(); ++i) {
      const Goal goal = placement.goal_of(i);
      const bool is_phrase = production.elements()[i].kind == Element::Kind::kNonTerminal;
      Phrases longer;
      for (const auto& [features, right] : is_phrase ? solve(goal) : leaves(body, i, goal.head)) {
        for (const auto& [bindings, left] : beginnings)
          offer(longer, memory_.bundles.advance(body, i, bindings, features), {left, right});
      }
      beginnings = std::move(longer);
    }
    for (const auto& [bindings, node] : beginnings)
      offer(found, memory_.bundles.complete(body, bindings), {node});
  }

  void offer(Phrases& phrases, Bundles::Priced features, Forest::Edge edge) {
    effort_.spend();
    if (features.bundle == Bundles::kEmpty || features.cost > 0) return;
    const auto [phrase, is_new] = phrases.try_emplace(features.bundle);
    if (is_new) phrase->second = forest_.add_node();
    forest_.add_edge(phrase->second, edge);
  }

  struct Wording {
    std::vector<std::string> tokens;
    BundleId features = Bundles::kFree;
  };

  /// What an element that is no non-terminal can say for a word of the tree.
  std::vector<Wording> wordings(const Body& body, std::size_t i, TargetId target) const {
    const Element& element = body.alternant.elements[i];
    const bool is_terminal = element.kind == Element::Kind::kTerminal;
    std::vector<Wording> found;
    if (target == kNoTarget) {
      if (is_terminal) found.push_back({body.words[i]});
      return found;
    }
    if (!targets_[target].conjuncts.empty()) return found;
    const Targets::Label& label = targets_.labels()[targets_[target].label];
    if (is_terminal && !label.features && label.name == element.name) return {{body.words[i]}};
    for (const Words::Form& form : forms_[targets_[target].label]) {
      if (is_terminal) {
        if (form.text == element.name) found.push_back({body.words[i]});
      } else if (element.kind == Element::Kind::kPseudoTerminal) {
        const auto readings = form.classes.find(element.name);
        if (readings != form.classes.end()) found.push_back({{form.text}, readings->second});
      } else if (!form.text.empty()) {
        const std::vector<std::string_view> parts = split(form.text, ' ');
        std::vector<std::string> tokens(parts.begin(), parts.end());
        if (memory_.language->runs_against(tokens)) std::ranges::reverse(tokens);
        if (procedures_.call(element.name, tokens) == tokens.size()) found.push_back({tokens});
      }
    }
    return found;
  }

  Phrases leaves(const Body& body, std::size_t element, TargetId target) {
    Phrases phrases;
    for (Wording& wording : wordings(body, element, target)) {
      Forest::Id words = Forest::kNone;
      for (std::string& token : wording.tokens) {
        const Forest::Id leaf = forest_.add_node();
        words_[leaf] = std::move(token);
        const Forest::Id before = std::exchange(words, leaf);
        if (before != Forest::kNone) forest_.add_edge(words = forest_.add_node(), {before, leaf});
      }
      offer(phrases, {wording.features}, {words});
    }
    return phrases;
  }

  Memory& memory_;
  const Productions& productions_;
  const Procedures& procedures_;
  Targets targets_;
  TargetId tree_;
  std::vector<std::vector<Words::Form>> forms_;  ///< By label.
  Effort effort_;
  Forest forest_;
  std::unordered_map<Forest::Id, std::string> words_;
  ListMap<Solution> solutions_;
  std::size_t open_goals_ = 0;
  std::size_t highest_needed_ = 0;  ///< The level of an open goal that the current one rests on.
};

}  // namespace

void generate(Memory& memory, const Procedures& procedures, const DependencyTree& tree,
              const SentenceVisit& visit) {
  Generator(memory, procedures, tree).run(visit);
}

}  // namespace lexkb::syntax
