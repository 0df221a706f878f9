#include "query/tag/assembly.hpp"

#include <stdexcept>

#include "kb/limits.hpp"
#include "query/fs/internals.hpp"

namespace lexkb::tag {
namespace {

/// The chart has forgotten the features inside each tree, so they are all unified once more.
class Assembly {
 public:
  Assembly(const TreeLexicon& lexicon, const TreeChart& chart,
           const std::vector<DerivationNode>& derivation)
      : lexicon_(lexicon), workspace_(lexicon.types()) {
    std::vector<Use*> owners(derivation.size());
    for (Forest::Id at = 1; at < derivation.size(); ++at) {
      const DerivationNode& branch = derivation[at];
      const TreeItem& item = chart[branch.node];
      if (item.stage == TreeItem::kWhole) {
        const AnchoredTree& anchored = chart.tree(chart[derivation[branch.left].node].tree);
        Use& use = uses_.emplace_back(Use{anchored.tree, workspace_.load(anchored.features)});
        if (owners[at] != nullptr) owners[at]->attached[sites_[at]] = &use;
        owners[at] = &use;
      }
      if (item.stage == 0) owners[at]->words[item.node] = chart.words_of(item);
      for (const Forest::Id child : {branch.left, branch.right}) {
        if (child == Forest::kNone) continue;
        owners[child] = owners[at];
        if (chart[derivation[child].node].stage == TreeItem::kWhole) sites_[child] = item.node;
      }
    }
  }

  TagParse run(fs::Name start) {
    const Use& top = uses_.front();
    bool fits = workspace_.unify(top.copy.root(kCategory), workspace_.add_atoms({start}));
    for (const Use& use : uses_) {
      for (Place node = 0; node < use.tree->nodes.size(); ++node) fits = fits && close(use, node);
    }
    if (!fits) throw std::logic_error("the chart has a derivation whose features clash");
    return {derivation_of(top, 0), derived(top, 0, nullptr, 0)};
  }

 private:
  struct Use {
    const ElementaryTree* tree;
    fs::Workspace::Copy copy;
    std::map<Place, const Use*> attached = {};
    std::map<Place, std::string> words = {};
  };

  /// The node whose children go below the foot of the tree that is being written out.
  struct Excised {
    const Use* use;
    Place node;
    const Excised* outer;
  };

  bool close(const Use& use, Place node) {
    const Parts own = parts_of(use.copy, node);
    const auto found = use.attached.find(node);
    if (found == use.attached.end()) return workspace_.unify(own[kTop], own[kBottom]);
    const Use& other = *found->second;
    const auto offered = [&](Part part) { return other.copy.root(other.tree->offered(part)); };
    return unify_parts(workspace_, own, {offered(kCategory), offered(kTop), offered(kBottom)});
  }

  static void require_shallow(std::size_t depth) {
    if (depth > limits::kDerivationDepth)
      fail("a parse's tree has more than ", limits::kDerivationDepth, " levels");
  }

  static DerivationTree derivation_of(const Use& use, std::size_t depth) {
    using Operation = DerivationTree::Operation;
    require_shallow(depth);
    DerivationTree tree{use.tree->name, use.tree->anchor ? use.words.at(*use.tree->anchor) : ""};
    for (const auto& [node, other] : use.attached) {
      DerivationTree& child = tree.children.emplace_back(derivation_of(*other, depth + 1));
      child.operation = other->tree->foot ? Operation::kAdjunction : Operation::kSubstitution;
      child.address = use.tree->address(node);
    }
    return tree;
  }

  DerivedTree derived(const Use& use, Place node, const Excised* excised, std::size_t depth) {
    require_shallow(depth);
    if (const auto found = use.attached.find(node); found != use.attached.end()) {
      const Excised below{&use, node, excised};
      return derived(*found->second, 0, &below, depth + 1);
    }
    return derived_below(use, node, excised, depth);
  }

  DerivedTree derived_below(const Use& use, Place place, const Excised* excised,
                            std::size_t depth) {
    require_shallow(depth);
    const TreeNode& node = use.tree->nodes[place];
    if (node.kind == TreeNode::Kind::kFoot && excised != nullptr)
      return derived_below(*excised->use, excised->node, excised->outer, depth + 1);
    DerivedTree tree{
        node.word, StructureInternals::make(workspace_.freeze(use.copy.root(slot(place, kBottom))),
                                            lexicon_.signature())};
    if (node.kind == TreeNode::Kind::kWord) return tree;

    const fs::Graph category = workspace_.freeze(use.copy.root(slot(place, kCategory)));
    const fs::Name atom = category.atom_at(0);
    tree.label = atom ? std::string(atom.text()) : fs::StructureWriter(category).write(0);
    if (node.children.empty()) tree.children.push_back({use.words.at(place)});
    for (const Place child : node.children)
      tree.children.push_back(derived(use, child, excised, depth + 1));
    return tree;
  }

  const TreeLexicon& lexicon_;
  fs::Workspace workspace_;
  std::deque<Use> uses_;
  std::unordered_map<Forest::Id, Place> sites_;  ///< Where each whole tree goes in its owner.
};

}  // namespace

TagParse assemble(const TreeLexicon& lexicon, const TreeChart& chart,
                  const std::vector<DerivationNode>& derivation, fs::Name start) {
  return Assembly(lexicon, chart, derivation).run(start);
}

}  // namespace lexkb::tag
