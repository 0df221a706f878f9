#include "query/syntax/interpretation.hpp"

#include <algorithm>

#include "kb/limits.hpp"
#include "query/avt/flat.hpp"
#include "query/syntax/resolution.hpp"

namespace lexkb::syntax {
namespace {

/// Builds a graph first, because an external relation gets its ends from different rules.
class Interpreter {
 public:
  Interpreter(const Memory& memory, const Scan& scan, const Chart& chart,
              const std::vector<DerivationNode>& derivation)
      : memory_(memory), scan_(scan), chart_(chart), derivation_(derivation) {}

  Parse run() && {
    const Forest::Id top = derivation_.front().left;
    const Avt& features =
        std::ranges::min_element(memory_.bundles[item_at(top).features], {}, &Choice::cost)
            ->features;
    Vertex* head = phrase(top, {features, features}, {}, 0);
    for (const Vertex& vertex : vertices_) {
      if (Vertex* governor = vertex.end(Role::kGovernor)) governor->relations.push_back(&vertex);
    }
    std::ranges::stable_sort(messages_, {}, &Message::words);
    return {tree_of(*head, 0), std::move(messages_)};
  }

 private:
  /// A word or a relation.
  struct Vertex {
    DependencyTree node;
    std::array<Vertex*, 3> ends = {};
    std::vector<const Vertex*> relations = {};  ///< Those that it governs.

    [[nodiscard]] Vertex* end(Role role) const { return ends[static_cast<std::size_t>(role)]; }
  };
  using Externals = std::map<std::string_view, Vertex*>;

  [[nodiscard]] const Item& item_at(Forest::Id branch) const {
    return chart_[derivation_[branch].node];
  }

  /// Returns its head, if it has one.
  Vertex* phrase(Forest::Id branch, const Selection& selection, const Externals& inherited,
                 std::size_t depth) {
    if (depth == limits::kDerivationDepth)
      fail("a parse nests more than ", limits::kDerivationDepth, " rules");
    Forest::Id dotted = derivation_[branch].left;
    const Production& production = memory_.language->productions[item_at(dotted).production];
    std::vector<Forest::Id> children(production.elements().size());
    std::vector<BundleId> features(children.size());
    for (std::size_t i = children.size(); i-- > 0; dotted = derivation_[dotted].left) {
      children[i] = derivation_[dotted].right;
      features[i] = item_at(children[i]).features;
    }
    const Resolution resolution = resolve(memory_.bundles, *production.body, features, selection);

    const std::vector<Vertex*> relations = open_relations(production, inherited);
    std::vector<Vertex*> heads;
    for (std::size_t i = 0; i < children.size(); ++i) {
      const Element& element = production.elements()[i];
      const Item& child = item_at(children[i]);
      Externals carried;
      for (const std::size_t relation : element.externals)
        carried[production.relations()[relation].name] = relations[relation];
      heads.push_back(child.kind == Item::Kind::kPhrase
                          ? phrase(children[i], resolution.elements[i], carried, depth + 1)
                          : leaf(element, child, resolution.elements[i].narrowed));
      const auto& action = child.kind == Item::Kind::kGap ? element.if_absent : element.if_present;
      if (action) report(*action, children);
    }
    for (const Action* action : resolution.actions) report(*action, children);

    const auto vertex_of = [&](Node node) {
      return (node.is_relation ? relations : heads)[node.index];
    };
    for (std::size_t i = 0; i < relations.size(); ++i) {
      for (const Role role : {Role::kGovernor, Role::kFirst, Role::kSecond}) {
        if (const std::optional<Node>& end = end_of(production.relations()[i], role))
          relations[i]->ends[static_cast<std::size_t>(role)] = vertex_of(*end);
      }
    }
    return production.head ? vertex_of(*production.head) : nullptr;
  }

  std::vector<Vertex*> open_relations(const Production& production, const Externals& inherited) {
    std::vector<Vertex*> vertices;
    for (const Relation& relation : production.relations()) {
      const auto found = inherited.find(relation.name);
      if (relation.scope == Relation::Scope::kReference && found != inherited.end()) {
        vertices.push_back(found->second);
      } else {
        vertices.push_back(&vertices_.emplace_back(
            Vertex{{.kind = DependencyTree::Kind::kCoordination, .name = relation.name}}));
      }
    }
    return vertices;
  }

  Vertex* leaf(const Element& element, const Item& item, Avt features) {
    DependencyTree& word = vertices_.emplace_back().node;
    word.tokens = scan_.in_sentence(item.begin, item.end);
    word.name = element.name;
    if (item.kind == Item::Kind::kGap) {
      word.kind = DependencyTree::Kind::kMissing;
      return &vertices_.back();
    }
    if (element.kind != Element::Kind::kTerminal) word.name = scan_.text(item.begin, item.end);
    if (element.kind == Element::Kind::kPseudoTerminal) {
      const Attribute word_class(std::string(kClassCategory), {{element.name}});
      features = flat_unify(features, Avt({word_class}));
    }
    if (const std::optional<Analysis> analysis = memory_.words.analysis_of(word.name, features)) {
      word.lemma = analysis->lemma;
      word.features = analysis->features.tree();
    }
    return &vertices_.back();
  }

  void report(const Action& action, const std::vector<Forest::Id>& children) {
    if (action.message.empty()) return;
    std::vector<TokenRange> words;
    for (const std::size_t element : action.concerned) {
      const Item& item = item_at(children[element]);
      words.push_back(scan_.in_sentence(item.begin, item.end));
    }
    Message message = memory_.language->message(action.message, std::move(words));
    if (std::ranges::count(messages_, message) == 0) messages_.push_back(std::move(message));
  }

  /// An end that a missing phrase should have supplied is missing too.
  static DependencyTree tree_at(const Vertex& relation, Role role, std::size_t depth) {
    if (const Vertex* end = relation.end(role)) return tree_of(*end, depth + 1);
    return {.kind = DependencyTree::Kind::kMissing, .name = relation.node.name};
  }

  static DependencyTree tree_of(const Vertex& vertex, std::size_t depth) {
    if (depth == limits::kDerivationDepth)
      fail("a parse's tree has more than ", limits::kDerivationDepth, " levels");
    DependencyTree tree = vertex.node;
    if (tree.kind == DependencyTree::Kind::kCoordination) {
      tree.conjuncts.push_back(tree_at(vertex, Role::kFirst, depth));
      tree.conjuncts.push_back(tree_at(vertex, Role::kSecond, depth));
      tree.tokens = {std::min(tree.conjuncts[0].tokens.begin, tree.conjuncts[1].tokens.begin),
                     std::max(tree.conjuncts[0].tokens.end, tree.conjuncts[1].tokens.end)};
    }
    for (const Vertex* relation : vertex.relations) {
      tree.dependents.push_back(tree_at(*relation, Role::kFirst, depth));
      tree.dependents.back().relation = relation->node.name;
    }
    std::ranges::stable_sort(tree.dependents, {}, &DependencyTree::tokens);
    return tree;
  }

  const Memory& memory_;
  const Scan& scan_;
  const Chart& chart_;
  const std::vector<DerivationNode>& derivation_;
  std::deque<Vertex> vertices_;
  std::vector<Message> messages_;
};

}  // namespace

Parse interpret(const Memory& memory, const Scan& scan, const Chart& chart,
                const std::vector<DerivationNode>& derivation) {
  return Interpreter(memory, scan, chart, derivation).run();
}

}  // namespace lexkb::syntax
