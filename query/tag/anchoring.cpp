#include "query/tag/anchoring.hpp"

#include <algorithm>

#include "kb/file/open_file.hpp"
#include "kb/limits.hpp"
#include "kb/records/faults.hpp"
#include "kb/records/record_store.hpp"
#include "lexkb/algebra.hpp"
#include "query/fs/internals.hpp"
#include "query/tag/word_features.hpp"

namespace lexkb::tag {
namespace {

template <class T>
std::span<const T> listed(const StringMap<std::vector<T>>& index, std::string_view key) {
  const auto found = index.find(key);
  return found == index.end() ? std::span<const T>() : found->second;
}

fs::Graph refrozen(fs::Workspace& workspace, const fs::Workspace::Copy& copy) {
  std::vector<fs::NodeId> roots;
  for (std::size_t i = 0; i < copy.graph->roots.size(); ++i) roots.push_back(copy.root(i));
  return workspace.freeze(roots);
}

bool apply_entry(fs::Workspace& workspace, const Record& lemma, const fs::Graph& features,
                 AnchoredTree& anchored) {
  const ElementaryTree& tree = *anchored.tree;
  const auto own = workspace.load(tree.features);
  const auto entry = workspace.load(features);
  bool fits = workspace.unify(own.root(tree.interface()), entry.root()) &&
              workspace.unify(own.root(slot(*tree.anchor, kCategory)),
                              workspace.add_atoms({fs::Name(lemma.text("category"))}));
  std::size_t next = 1;
  for (const Record& equation : lemma.parts("equation")) {
    const std::optional<Place> node = tree.find(equation.text("node"));
    for (const Part part : {kTop, kBottom}) {
      const fs::NodeId value = entry.root(next++);
      fits = fits && (!node || workspace.unify(own.root(slot(*node, part)), value));
    }
  }
  for (const Record& coanchor : lemma.parts("coanchor")) {
    const std::optional<Place> node = tree.find(coanchor.text("node"));
    if (!node || tree.nodes[*node].kind != TreeNode::Kind::kCoanchor) return false;
    std::vector<std::string>& words = anchored.words[*node];
    const std::string word = squeeze(coanchor.text("word"));
    if (std::ranges::count(words, word) == 0) words.push_back(word);
  }
  if (fits) anchored.features = refrozen(workspace, own);
  return fits;
}

void require_few(const std::vector<AnchoredTree>& trees) {
  if (trees.size() > limits::kSelectedTrees)
    fail("the words select more trees than the limit of ", limits::kSelectedTrees);
}

std::size_t hash_of(const AnchoredTree& tree) {
  std::string names = concat(tree.tree->name, ' ', tree.lemma);
  for (const auto& [node, words] : tree.words) names += join(words, " ");
  return fs::Graph::Hash()(tree.features) ^ std::hash<std::string>()(names);
}

}  // namespace

/// Each tree once, in the order in which they came.
class TreeLexicon::DistinctTrees {
 public:
  void add(AnchoredTree tree) {
    std::vector<std::size_t>& alike = places_[hash_of(tree)];
    if (std::ranges::any_of(alike, [&](std::size_t place) { return trees_[place] == tree; }))
      return;
    alike.push_back(trees_.size());
    trees_.push_back(std::move(tree));
    require_few(trees_);
  }

  std::vector<AnchoredTree> take() { return std::move(trees_); }

 private:
  std::vector<AnchoredTree> trees_;
  std::unordered_map<std::size_t, std::vector<std::size_t>> places_;  ///< By hash.
};

Parts parts_of(const fs::Workspace::Copy& tree, Place node) {
  return {tree.root(slot(node, kCategory)), tree.root(slot(node, kTop)),
          tree.root(slot(node, kBottom))};
}

bool unify_parts(fs::Workspace& workspace, const Parts& left, const Parts& right) {
  return std::ranges::equal(left, right, [&](auto a, auto b) { return workspace.unify(a, b); });
}

bool unify_parts(fs::Workspace& workspace, const Parts& left, const fs::Graph& right) {
  return unify_parts(workspace, left, parts_of(workspace.load(right), 0));
}

TreeLexicon::TreeLexicon(const KnowledgeBase& kb) : signature_(kb), analyzer_(kb) {
  OpenFile::of(kb).read([this](Stores& stores) {
    RecordStore store(stores);
    for (const Record& record : store.all("elementary_trees"))
      trees_.push_back(read_placing_faults(read_tree, record, types()));
    lemmas_ = store.all("tag_lemmas");
    forms_ = store.all("tag_forms");
    anchors_ = store.all("tag_anchors");
  });
  if (trees_.empty()) fail("the knowledge base has no tree adjoining grammar");
  for (const ElementaryTree& tree : trees_) {
    families_[tree.name].push_back(&tree);
    if (!tree.family.empty() && tree.family != tree.name) families_[tree.family].push_back(&tree);
  }
  for (const Record& lemma : lemmas_) lemmas_by_name_[lemma.text("lemma")].push_back(&lemma);
  for (const Record& form : forms_) {
    forms_by_text_[form.text("form")].push_back(&form);
    forms_by_lemma_[form.text("lemma")].push_back(&form);
  }
}

const fs::Types& TreeLexicon::types() const { return StructureInternals::types(signature_); }

std::vector<AnchoredTree> TreeLexicon::trees_of_family(const Record& user,
                                                       std::string_view lemma) const {
  std::vector<AnchoredTree> trees;
  for (const ElementaryTree* tree : listed(families_, user.text("family"))) {
    if (tree->anchor) trees.push_back({tree, tree->features, std::string(lemma)});
  }
  return trees;
}

std::vector<AnchoredTree> TreeLexicon::trees_of_entry(const Record& lemma) const {
  const fs::Graph features = read_placing_faults(read_lemma_features, lemma, types());
  fs::Workspace workspace(types());
  std::vector<AnchoredTree> trees;
  for (AnchoredTree& tree : trees_of_family(lemma, lemma.text("lemma"))) {
    workspace.reset(types());
    if (apply_entry(workspace, lemma, features, tree)) trees.push_back(std::move(tree));
  }
  return trees;
}

WordForm TreeLexicon::form_of(const Record& form) const {
  return {form.text("form"), read_placing_faults(read_form_features, form, types())};
}

std::vector<WordForm> TreeLexicon::forms_of(const Analysis& analysis, const Record& anchor) const {
  std::vector<WordForm> forms;
  if (anchor.has("lemma") && anchor.text("lemma") != analysis.lemma) return forms;
  if (!matches(analysis.features.tree(), anchor.tree("features"))) return forms;
  fs::Workspace workspace(types());
  for (const fs::Graph& graph :
       fs::graphs_of(unify(analysis.features.tree(), anchor.tree("features")))) {
    const std::array roots{workspace.add(), workspace.add(), workspace.load(graph).root()};
    forms.push_back({analysis.form.to_string(), workspace.freeze(roots)});
  }
  return forms;
}

void TreeLexicon::add_with_word(const AnchoredTree& tree, Place node, const WordForm& form,
                                DistinctTrees& results) const {
  fs::Workspace workspace(types());
  const auto copy = workspace.load(tree.features);
  if (!unify_parts(workspace, parts_of(copy, node), form.features)) return;
  AnchoredTree result{tree.tree, refrozen(workspace, copy), tree.lemma, tree.words};
  result.words[node] = {form.text};
  results.add(std::move(result));
}

void TreeLexicon::select_by(const std::string& word, DistinctTrees& selected) const {
  const auto anchor_all = [&](const std::vector<AnchoredTree>& trees, const WordForm& form) {
    for (const AnchoredTree& tree : trees) add_with_word(tree, *tree.tree->anchor, form, selected);
  };
  for (const Record* form : listed(forms_by_text_, word)) {
    for (const Record* lemma : listed(lemmas_by_name_, form->text("lemma")))
      anchor_all(trees_of_entry(*lemma), form_of(*form));
  }
  if (anchors_.empty()) return;
  for (const Analysis& analysis : analyzer_.lookup(word)) {
    for (const Record& anchor : anchors_) {
      for (const WordForm& form : forms_of(analysis, anchor))
        anchor_all(trees_of_family(anchor, analysis.lemma), {word, form.features});
    }
  }
}

// A coanchor for which the lemma has no word takes any of the sentence's that fits.
std::vector<AnchoredTree> TreeLexicon::with_coanchors(AnchoredTree tree,
                                                      const std::vector<std::string>& words) const {
  const std::vector<TreeNode>& nodes = tree.tree->nodes;
  std::vector<AnchoredTree> results{std::move(tree)};
  for (Place node = 0; node < nodes.size() && !results.empty(); ++node) {
    if (nodes[node].kind != TreeNode::Kind::kCoanchor || results[0].words.contains(node)) continue;
    DistinctTrees filled;
    for (const std::string& word : words) {
      for (const Record* form : listed(forms_by_text_, word)) {
        for (const AnchoredTree& open : results) add_with_word(open, node, form_of(*form), filled);
      }
    }
    results = filled.take();
  }
  return results;
}

std::vector<AnchoredTree> TreeLexicon::select(const std::vector<std::string>& words) const {
  std::vector<AnchoredTree> selected;
  const auto keep = [&](AnchoredTree tree) {
    for (AnchoredTree& whole : with_coanchors(std::move(tree), words))
      selected.push_back(std::move(whole));
    require_few(selected);
  };
  for (const ElementaryTree& tree : trees_) {
    if (!tree.anchor) keep({&tree, tree.features});
  }
  for (const std::string& word : words) {
    DistinctTrees anchored;
    select_by(word, anchored);
    for (AnchoredTree& tree : anchored.take()) keep(std::move(tree));
  }
  return selected;
}

std::vector<InflectableTree> TreeLexicon::trees_of(const std::string& lemma) const {
  std::vector<InflectableTree> found;
  const auto add_all = [&](std::vector<AnchoredTree> trees, const std::vector<WordForm>& forms) {
    for (AnchoredTree& tree : trees) found.push_back({std::move(tree), forms});
  };
  std::vector<WordForm> listed_forms;
  for (const Record* form : listed(forms_by_lemma_, lemma)) listed_forms.push_back(form_of(*form));
  for (const Record* entry : listed(lemmas_by_name_, lemma))
    add_all(trees_of_entry(*entry), listed_forms);

  for (const Record& anchor : anchors_) {
    std::vector<WordForm> forms;
    for (const Analysis& analysis : analyzer_.inflect(lemma)) {
      if (analysis.use == Use::kAnalysis) continue;
      std::ranges::move(forms_of(analysis, anchor), std::back_inserter(forms));
    }
    if (!forms.empty()) add_all(trees_of_family(anchor, lemma), forms);
  }
  for (const ElementaryTree& tree : trees_) {
    if (!tree.anchor && (tree.name == lemma || tree.family == lemma ||
                         std::ranges::count(tree.nodes, lemma, &TreeNode::word) > 0))
      found.push_back({{&tree, tree.features}, {}});
  }
  return found;
}

}  // namespace lexkb::tag
