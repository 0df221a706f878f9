// The trees of a grammar, and the words that select them.
#pragma once

#include <map>

#include "kb/text/strings.hpp"
#include "lexkb/analyzer.hpp"
#include "lexkb/feature_structure.hpp"
#include "query/tag/elementary_tree.hpp"

namespace lexkb::tag {

struct WordForm {
  std::string text;
  fs::Graph features;  ///< Category, top and bottom.
};

/// An elementary tree with what its lemma adds.
struct AnchoredTree {
  const ElementaryTree* tree;
  fs::Graph features;
  std::string lemma = {};
  std::map<Place, std::vector<std::string>> words = {};  ///< What an anchor or a coanchor may be.

  bool operator==(const AnchoredTree&) const = default;
};

/// For generation: the anchor's form is chosen last.
struct InflectableTree {
  AnchoredTree anchored;
  std::vector<WordForm> forms;
};

using Parts = std::array<fs::NodeId, kParts>;

/// A node's three structures in a loaded tree.
Parts parts_of(const fs::Workspace::Copy& tree, Place node);

/// Pairwise; with a graph, its first three roots.
[[nodiscard]] bool unify_parts(fs::Workspace& workspace, const Parts& left, const Parts& right);
[[nodiscard]] bool unify_parts(fs::Workspace& workspace, const Parts& left, const fs::Graph& right);

/// Immutable, so threads may share it.
class TreeLexicon {
 public:
  explicit TreeLexicon(const KnowledgeBase& kb);
  TreeLexicon(const TreeLexicon&) = delete;

  [[nodiscard]] const Signature& signature() const { return signature_; }
  [[nodiscard]] const fs::Types& types() const;
  [[nodiscard]] const std::vector<ElementaryTree>& trees() const { return trees_; }

  /// Every different tree that may have a part in a sentence with these words.
  [[nodiscard]] std::vector<AnchoredTree> select(const std::vector<std::string>& words) const;

  [[nodiscard]] std::vector<InflectableTree> trees_of(const std::string& lemma) const;

 private:
  using Index = StringMap<std::vector<const Record*>>;

  /// Those of a record of `tag_lemmas`, and those that a record of `tag_anchors` gives a lemma.
  [[nodiscard]] std::vector<AnchoredTree> trees_of_entry(const Record& lemma) const;
  [[nodiscard]] std::vector<AnchoredTree> trees_of_family(const Record& user,
                                                          std::string_view lemma) const;

  class DistinctTrees;

  void select_by(const std::string& word, DistinctTrees& selected) const;
  void add_with_word(const AnchoredTree& tree, Place node, const WordForm& form,
                     DistinctTrees& results) const;
  [[nodiscard]] std::vector<AnchoredTree> with_coanchors(
      AnchoredTree tree, const std::vector<std::string>& words) const;
  [[nodiscard]] WordForm form_of(const Record& form) const;
  [[nodiscard]] std::vector<WordForm> forms_of(const Analysis& analysis,
                                               const Record& anchor) const;

  Signature signature_;
  Analyzer analyzer_;
  std::vector<ElementaryTree> trees_;
  StringMap<std::vector<const ElementaryTree*>> families_;  ///< A tree's name is a family too.
  std::vector<Record> lemmas_;
  std::vector<Record> forms_;
  std::vector<Record> anchors_;
  Index lemmas_by_name_;
  Index forms_by_text_;
  Index forms_by_lemma_;
};

}  // namespace lexkb::tag
