#include <algorithm>
#include <array>

#include "importers/graalan/expansion.hpp"
#include "importers/graalan/parsers.hpp"
#include "importers/graalan/record_structures.hpp"
#include "importers/graalan/specification_list.hpp"
#include "kb/limits.hpp"

namespace lexkb {
namespace {

/// Reads the brackets of an elementary tree. Its nodes become the element's children, in preorder.
class TreeNodeParser {
 public:
  TreeNodeParser(Source& source, RecordStructures& structures, Element& tree)
      : source_(source), structures_(structures), nodes_(tree.children) {}

  /// Returns the node's top. Parents count from 1.
  fs::NodeId parse(std::size_t parent) {
    const std::size_t place = nodes_.size();
    if (place == limits::kElementaryTreeNodes)
      fail("it has more nodes than the limit of ", limits::kElementaryTreeNodes);
    nodes_.push_back(source_.element("node"));
    if (parent > 0) nodes_.back().set("parent", concat(parent));
    const bool is_bracketed = source_.accept("(");
    accept_name();
    parse_kind();

    const RecordStructures::Sides sides = structures_.add_sides(place);
    std::vector<Specification> list;
    while (structures_.accept(sides) || accept_constraint() || accept_into(list)) {
    }
    std::vector<fs::NodeId> constituents{sides.bottom};
    while (is_bracketed && !source_.accept(")")) constituents.push_back(parse(place + 1));
    for (const Specification& specification : list)
      impose(specification, constituents, structures_.workspace(), source_);
    return sides.top;
  }

 private:
  void accept_name() {
    if (!source_.at_text() && !is_label_byte(source_.peek())) return;
    const std::size_t start = source_.offset();
    const std::string name = source_.at_text() ? source_.text("") : source_.label("");
    if (!source_.accept(":")) return source_.seek(start);
    nodes_.back().set("name", name);
  }

  void parse_kind() {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> kMarks{
        {{"!", "substitution"}, {"*", "foot"}, {"<>", "anchor"}, {"<co>", "coanchor"}}};
    Element& node = nodes_.back();
    if (source_.at_text()) {
      node.set("kind", "word").set("word", source_.text("a word"));
      return;
    }
    parse_category(structures_.add(nodes_.size() - 1, "category"));
    const auto* const mark =
        std::ranges::find_if(kMarks, [&](const auto& each) { return source_.accept(each.first); });
    node.set("kind", mark == kMarks.end() ? "inner" : mark->second);
  }

  void parse_category(fs::NodeId into) {
    if (source_.accept("{")) {
      structures_.read(into);
      return source_.expect("}");
    }
    fs::Workspace& workspace = structures_.workspace();
    const fs::Name name(source_.label("a category, a \"word\" or a bracket"));
    static_cast<void>(workspace.unify(into, workspace.add_atoms({name})));  // It was empty.
  }

  bool accept_constraint() {
    constexpr std::array<std::string_view, 3> kConstraints{"NA", "OA", "SA"};
    const Element at = source_.element("");
    const std::optional<std::string_view> constraint = source_.accept_any(kConstraints);
    if (!constraint) return false;
    const std::string_view attribute = constraint == "SA" ? "selection" : "adjunction";
    if (nodes_.back().find(attribute)) source_.fail(at, "this node has such a constraint already");
    nodes_.back().set(attribute, constraint == "SA"   ? read_selection()
                                 : constraint == "NA" ? "null"
                                                      : "obligatory");
    return true;
  }

  std::string read_selection() {
    std::vector<std::string> names;
    source_.expect("(");
    do {
      names.push_back(source_.label_or_word("a tree or a family"));
    } while (!source_.accept(")"));
    return join(names, " ");
  }

  bool accept_into(std::vector<Specification>& list) {
    std::optional<Specification> specification = accept_specification(source_);
    if (specification) list.push_back(std::move(*specification));
    return specification.has_value();
  }

  Source& source_;
  RecordStructures& structures_;
  std::vector<Element>& nodes_;
};

void parse_tree_body(Source& source, Element& tree, bool is_auxiliary) {
  RecordStructures structures(source);
  if (source.accept_word("Family")) tree.set("family", source.label_or_word("a family"));
  structures.accept("Interface", structures.add(RecordStructures::kRecord, "interface"));
  if (source.peek() != '(') source.fail_expecting("its nodes, in brackets");
  TreeNodeParser(source, structures, tree).parse(0);
  structures.write(tree);
  const auto foot = std::ranges::find(tree.children, "foot",
                                      [](const Element& node) { return node.optional("kind"); });
  const bool has_foot = foot != tree.children.end();
  if (is_auxiliary && !has_foot) fail("an auxiliary tree needs a foot");
  if (!is_auxiliary && has_foot) source.fail(*foot, "an initial tree cannot have a foot");
}

void parse_elementary_tree(Source& source, Element& tree, bool is_auxiliary) {
  const std::string name = source.label_or_word("the tree's name");
  const std::string place = concat("the tree ", quote(name), ": ");
  try {
    parse_tree_body(source, tree.set("name", name), is_auxiliary);
  } catch (const SyntaxError& error) {
    source.fail_at(error.offset(), place + error.cause());
  } catch (const Error& error) {
    source.fail(tree, place + error.what());
  }
}

bool accept_equation(Source& source, RecordStructures& structures, Element& lemma) {
  Element equation = source.element("equation");
  if (!source.accept_word("Node")) return false;
  const RecordStructures::Sides sides = structures.add_sides(lemma.children.size());
  lemma.add(std::move(equation)).set("node", source.label_or_word("a node's name"));
  if (!structures.accept(sides)) source.fail_expecting("Top or Bottom");
  structures.accept(sides);
  return true;
}

bool accept_coanchor(Source& source, Element& lemma) {
  if (!source.accept_word("Coanchor")) return false;
  const std::string node = source.label_or_word("a node's name");
  do {
    lemma.add(source.element("coanchor")).set("node", node).set("word", source.word("a word"));
  } while (source.at_text());
  return true;
}

void parse_tag_lemma(Source& source, Element& lemma) {
  RecordStructures structures(source);
  lemma.set("lemma", source.word("a lemma")).set("category", source.label_or_word("a category"));
  source.expect_word("Family");
  lemma.set("family", source.label_or_word("a family"));
  structures.accept("Filter", structures.add(RecordStructures::kRecord, "filter"));
  while (accept_equation(source, structures, lemma) || accept_coanchor(source, lemma)) {
  }
  structures.write(lemma);
}

void parse_tag_form(Source& source, Element& form) {
  RecordStructures structures(source);
  const std::string text = source.word("a form");
  form.set("form", text).set("lemma", source.accept_word("of") ? source.word("a lemma") : text);
  form.set("category", source.label_or_word("a category"));
  const RecordStructures::Sides sides = structures.add_sides(RecordStructures::kRecord);
  while (structures.accept(sides)) {
  }
  structures.write(form);
}

void parse_tag_anchor(Source& source, Element& anchor) {
  anchor.set("family", source.label_or_word("a family"));
  if (source.at_text()) anchor.set("lemma", source.word("a lemma"));
  anchor.set("features", source.tree_text());
}

}  // namespace

void parse_trees(Source& source) {
  constexpr std::array<std::string_view, 5> kKeywords{"Initial", "Auxiliary", "Lemma", "Form",
                                                      "Anchor"};
  Element& grammar = source.document("treeGrammar");
  while (!source.section_ends()) {
    Element& record = grammar.add(source.element("tree"));
    const std::string_view keyword = source.expect_any(kKeywords);
    if (keyword == "Initial" || keyword == "Auxiliary") {
      parse_elementary_tree(source, record, keyword == "Auxiliary");
      continue;
    }
    record.name = ascii_lower(keyword);
    if (keyword == "Lemma") parse_tag_lemma(source, record);
    if (keyword == "Form") parse_tag_form(source, record);
    if (keyword == "Anchor") parse_tag_anchor(source, record);
  }
}

}  // namespace lexkb
