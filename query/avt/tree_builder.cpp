#include "query/avt/tree_builder.hpp"

namespace lexkb {
namespace {

/// A tree can begin only with an attribute that all its ECs have. A choice without one is "loose":
/// it can only hang below a pair that is repeated for each of its cases, as in `[a: a1, a1[b:
/// b1]]`.
class TreeBuilder {
 public:
  explicit TreeBuilder(Diagram& diagram) : diagram_(diagram) {}

  std::optional<Avt> build(SetId set) {
    if (set == kNoSet) return Avt::none();
    Factors factors = sort_out(set);
    if (factors.loose.empty()) return Avt(attributes_of(factors.firm));
    if (factors.firm.empty()) return std::nullopt;

    const ChoiceId host = factors.firm.back();
    factors.firm.pop_back();
    std::vector<Attribute> attributes = attributes_of(factors.firm);
    factors.loose.push_back(host);
    const NameId name = *leading_name(host);
    attributes.push_back(attribute_of(name, diagram_.split(diagram_.product(factors.loose), name)));
    return Avt(std::move(attributes));
  }

 private:
  struct Factors {
    std::vector<ChoiceId> firm;
    std::vector<ChoiceId> loose;
  };

  struct Anchor {
    NameId name = 0;
    ValueId value = kAbsent;
  };

  Factors sort_out(SetId set) {
    Factors factors;
    diagram_.budget().spend(diagram_.choices(set).size());
    for (const ChoiceId id : diagram_.choices(set))
      (leading_name(id) ? factors.firm : factors.loose).push_back(id);
    return factors;
  }

  std::optional<NameId> leading_name(ChoiceId id) {
    const Choice& choice = diagram_.choice(id);
    return choice.branches.front().value == kAbsent ? always_present(id).first() : choice.name;
  }

  const NameSet& always_present(ChoiceId id) {
    if (const auto found = always_.find(id); found != always_.end()) return found->second;
    const Budget::Level level(diagram_.budget());
    const Choice& choice = diagram_.choice(id);
    NameSet common = choice.names;
    for (const Branch branch : choice.branches) {
      NameSet present = branch.value == kAbsent ? NameSet() : NameSet(choice.name);
      for (const ChoiceId below : diagram_.choices(branch.rest)) present.add(always_present(below));
      common.keep_only(present);
    }
    return always_[id] = std::move(common);
  }

  std::vector<Attribute> attributes_of(std::span<const ChoiceId> firm) {
    std::vector<Attribute> attributes;
    for (const ChoiceId id : firm) {
      auto found = attributes_.find(id);
      if (found == attributes_.end()) {
        const NameId name = *leading_name(id);
        found = attributes_.emplace(id, attribute_of(name, diagram_.split_choice(id, name))).first;
      }
      attributes.push_back(found->second);
    }
    return attributes;
  }

  Attribute attribute_of(NameId name, std::span<const Branch> branches) {
    std::vector<Value> values;
    for (const Branch branch : branches) {
      for (const Avt& below : cases_below({name, branch.value}, branch.rest)) {
        values.push_back({diagram_.value(branch.value), below});
      }
    }
    return {diagram_.name(name), std::move(values), diagram_.is_indexed(name)};
  }

  /// Trees that together have the set's ECs: one, unless there is a loose choice.
  const std::vector<Avt>& cases_below(Anchor anchor, SetId set) {
    const Factors factors = sort_out(set);
    const std::uint64_t key = pair_key(factors.loose.empty() ? kAbsent : anchor.value, set);
    if (const auto found = cases_.find(key); found != cases_.end()) return found->second;
    const Budget::Level level(diagram_.budget());
    std::vector<Attribute> attributes = attributes_of(factors.firm);
    std::vector<Avt> cases;
    if (factors.loose.size() == 1) {
      for (const Avt& rest : cases_of_loose(anchor, factors.loose.front())) {
        std::vector<Attribute> whole = attributes;
        whole.insert(whole.end(), rest.attributes().begin(), rest.attributes().end());
        cases.emplace_back(std::move(whole));
      }
    } else {
      // Multiplying the cases of several out would be exponential, so each repeats the pair itself.
      for (const ChoiceId id : factors.loose) {
        const Branch repeat{anchor.value, diagram_.product({id})};
        attributes.push_back(attribute_of(anchor.name, {&repeat, 1}));
      }
      cases.emplace_back(std::move(attributes));
    }
    return cases_[key] = std::move(cases);
  }

  std::vector<Avt> cases_of_loose(Anchor anchor, ChoiceId id) {
    const Choice& choice = diagram_.choice(id);
    std::vector<Avt> cases = cases_below(anchor, choice.branches.front().rest);
    diagram_.budget().spend(Budget::kNode * cases.size());
    cases.push_back(Avt({attribute_of(choice.name, std::span(choice.branches).subspan(1))}));
    return cases;
  }

  Diagram& diagram_;
  std::unordered_map<ChoiceId, NameSet> always_;
  std::unordered_map<ChoiceId, Attribute> attributes_;
  std::unordered_map<std::uint64_t, std::vector<Avt>> cases_;
};

}  // namespace

std::optional<Avt> try_build_tree(Diagram& diagram, SetId set) {
  return TreeBuilder(diagram).build(set);
}

Avt build_tree(Diagram& diagram, SetId set) {
  std::optional<Avt> tree = try_build_tree(diagram, set);
  if (!tree)
    fail("the result has no tree, because no attribute is in all of its exclusive combinations");
  return std::move(*tree);
}

}  // namespace lexkb
