#include <algorithm>

#include "query/check/linker.hpp"
#include "query/check/well_formed_records.hpp"
#include "query/tag/elementary_tree.hpp"
#include "query/tag/word_features.hpp"

namespace lexkb {
namespace {

class TreeGrammarCheck {
 public:
  explicit TreeGrammarCheck(Linker& linker) : linker_(linker) {}

  void run() {
    linker_.records.for_each("elementary_trees", [&](const Record& tree) { read(tree); });
    for (const PlacedTree& each : trees_) {
      families_[each.tree.name].push_back(&each.tree);
      families_[each.tree.family].push_back(&each.tree);
      if (!each.tree.foot) initial_categories_.insert(category_at(each.tree, 0));
    }
    linker_.records.for_each(
        "tag_forms", [&](const Record& form) { lemmas_with_forms_.insert(form.text("lemma")); });
    linker_.records.for_each("tag_lemmas", [&](const Record& lemma) { check_lemma(lemma); });
    linker_.records.for_each("tag_forms", [&](const Record& form) { check_form(form); });
    linker_.records.for_each("tag_anchors", [&](const Record& anchor) { check_anchor(anchor); });
    for (const PlacedTree& each : trees_) check_tree(each.tree, each.place);
  }

 private:
  using Family = std::vector<const tag::ElementaryTree*>;
  using Names = std::set<std::string, std::less<>>;

  struct PlacedTree {
    tag::ElementaryTree tree;
    std::string place;
  };

  /// Empty if it is no single name.
  static std::string category_at(const tag::ElementaryTree& tree, tag::Place node) {
    const fs::NodeId root = tree.features.roots[tag::slot(node, tag::kCategory)];
    return std::string(tree.features.atom_at(root).text());
  }

  void read(const Record& record) {
    try {
      trees_.push_back({tag::read_tree(record, fs::Types::unknown()), record.where()});
    } catch (const RecordError&) {
      return;  // The check of all records has reported it.
    }
  }

  /// The trees that a lemma or an anchor names, which count as used.
  Family use_family(const Record& user) {
    const std::string& name = user.text("family");
    Family family = families_[name];
    std::erase_if(family, [](const tag::ElementaryTree* tree) { return !tree->anchor; });
    if (family.empty() && !trees_.empty()) {
      linker_.fault("family", user.where(),
                    concat("no tree with an anchor has the name or family ", quote(name)));
    }
    anchored_.insert(family.begin(), family.end());
    return family;
  }

  void check_lemma(const Record& lemma) {
    const std::string& name = lemma.text("lemma");
    lemmas_.insert(name);
    if (!lemmas_with_forms_.contains(name))
      linker_.unused("lemma", lemma.where(), concat("no form has the lemma ", quote(name)));
    const Family family = use_family(lemma);
    if (family.empty()) return;
    for (const std::string_view part : {"equation", "coanchor"}) {
      for (const Record& row : lemma.parts(part)) {
        if (has_node(family, row.text("node"), part == "coanchor")) continue;
        linker_.fault("node", lemma.where(),
                      concat("no tree of ", quote(lemma.text("family")), " has the ",
                             part == "coanchor" ? part : "node", ' ', quote(row.text("node"))));
      }
    }
  }

  static bool has_node(const Family& family, std::string_view name, bool must_be_coanchor) {
    return std::ranges::any_of(family, [&](const tag::ElementaryTree* tree) {
      const std::optional<tag::Place> node = tree->find(name);
      return node &&
             (!must_be_coanchor || tree->nodes[*node].kind == tag::TreeNode::Kind::kCoanchor);
    });
  }

  /// A form that may be a coanchor needs no lemma.
  void check_form(const Record& form) {
    if (lemmas_.empty() || lemmas_.contains(form.text("lemma"))) return;
    for (const PlacedTree& each : trees_) {
      for (tag::Place node = 0; node < each.tree.nodes.size(); ++node) {
        if (each.tree.nodes[node].kind != tag::TreeNode::Kind::kCoanchor) continue;
        const std::string category = category_at(each.tree, node);
        if (category.empty() || category == form.text("category")) return;
      }
    }
    linker_.fault("lemma", form.where(),
                  concat("the trees have no lemma ", quote(form.text("lemma"))));
  }

  void check_anchor(const Record& anchor) {
    use_family(anchor);
    if (anchor.has("lemma"))
      linker_.use_lemma(anchor.text("lemma"), anchor.tree("features"), anchor.where());
    linker_.use_categories(anchor.tree("features"), anchor.where());
  }

  void check_tree(const tag::ElementaryTree& tree, const std::string& place) {
    if (tree.anchor && !anchored_.contains(&tree))
      linker_.unused("tree", place, concat("nothing anchors the tree ", quote(tree.name)));
    for (tag::Place node = 0; node < tree.nodes.size(); ++node) {
      for (const std::string& name : tree.nodes[node].selection) check_selection(name, place);
      if (tree.nodes[node].kind == tag::TreeNode::Kind::kSubstitution)
        check_substitution(category_at(tree, node), place);
    }
  }

  void check_selection(const std::string& name, const std::string& place) {
    if (std::ranges::any_of(families_[name], [](auto* tree) { return tree->foot.has_value(); }))
      return;
    linker_.fault("family", place,
                  concat("no auxiliary tree has the name or family ", quote(name)));
  }

  void check_substitution(const std::string& category, const std::string& place) {
    if (category.empty() || initial_categories_.contains("") ||
        initial_categories_.contains(category))
      return;
    linker_.fault("symbol", place, concat("no initial tree has the category ", quote(category)));
  }

  Linker& linker_;
  std::vector<PlacedTree> trees_;
  StringMap<Family> families_;  ///< A tree's name is a family too.
  std::set<const tag::ElementaryTree*> anchored_;
  Names initial_categories_;
  Names lemmas_;
  Names lemmas_with_forms_;
};

}  // namespace

void check_tag(Linker& linker) { TreeGrammarCheck(linker).run(); }

void require_well_formed_tag(const Record& record) {
  const fs::Types types = fs::Types::unknown();
  const std::string_view element = record.shape->element;
  if (element == "tree") tag::read_tree(record, types);
  if (element == "lemma") tag::read_lemma_features(record, types);
  if (element == "form") tag::read_form_features(record, types);
}

}  // namespace lexkb
