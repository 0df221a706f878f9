#include "lexkb/dependency_tree.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "kb/avt/notation.hpp"
#include "kb/limits.hpp"
#include "kb/text/graphviz.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

using Kind = DependencyTree::Kind;

constexpr std::string_view kCodeOpening = "&#x";

class TreeReader {
 public:
  explicit TreeReader(std::string_view text) : scanner_(text), features_(scanner_) {}

  DependencyTree read_all() {
    DependencyTree tree = read_node(1);
    if (!scanner_.at_end()) scanner_.fail_expecting("the end of the tree");
    return tree;
  }

 private:
  DependencyTree read_node(std::size_t depth) {
    const char mark = scanner_.peek();
    if (depth > limits::kDependencyDepth) {
      scanner_.fail_at(scanner_.offset(), concat("the tree is nested deeper than the limit of ",
                                                 limits::kDependencyDepth, " levels"));
    }
    DependencyTree node;
    if (mark == '@') {
      node.kind = Kind::kCoordination;
      node.name = squeeze(read_name('@'));
      scanner_.expect("(");
      node.conjuncts.push_back(read_node(depth + 1));
      scanner_.expect(",");
      node.conjuncts.push_back(read_node(depth + 1));
      if (!scanner_.accept("/")) {
        scanner_.expect(")");
        return node;
      }
    } else {
      read_word(node);
      if (!scanner_.accept("(")) return node;
    }
    read_dependents(node, depth);
    return node;
  }

  void read_word(DependencyTree& node) {
    if (scanner_.peek() == '<') {
      node.kind = Kind::kMissing;
      node.name = squeeze(read_name('>'));
      return;
    }
    if (scanner_.peek() != '"') scanner_.fail_expecting("a \"word\" or a @coordination@");
    node.name = read_name('"');
    std::vector<Attribute> attributes;
    while (features_follow()) features_.read_item(attributes);
    if (!attributes.empty() || comes_next('[', "]")) node.features = Avt(std::move(attributes));
    if (node.features && node.features->is_true()) {
      scanner_.expect("[");
      scanner_.expect("]");
    }
  }

  /// A round bracket opens either an unindexed attribute or the dependents.
  bool features_follow() {
    const char mark = scanner_.peek();
    return mark == '{' || (mark == '[' && !comes_next('[', "]")) ||
           (mark == '(' && !comes_next('(', "@)\"<"));
  }

  /// Whether `bracket` is next, and after it the end or one of `marks`.
  [[nodiscard]] bool comes_next(char bracket, std::string_view marks) const {
    Scanner ahead = scanner_;
    return ahead.accept({&bracket, 1}) &&
           (ahead.at_end() || marks.find(ahead.peek()) != std::string_view::npos);
  }

  /// Up to and with the closing bracket.
  void read_dependents(DependencyTree& governor, std::size_t depth) {
    if (scanner_.accept(")")) return;
    do {
      if (scanner_.peek() != '@') scanner_.fail_expecting("a @relation@");
      std::string relation = squeeze(read_name('@'));
      scanner_.expect("(");
      governor.dependents.push_back(read_node(depth + 1));
      governor.dependents.back().relation = std::move(relation);
      scanner_.expect(")");
    } while (scanner_.accept(","));
    if (!scanner_.accept(")")) scanner_.fail_expecting("',' or ')'");
  }

  /// What stands between the mark that is next and `close`.
  std::string read_name(char close) {
    const std::size_t opening = scanner_.offset();
    scanner_.seek(opening + 1);
    const std::string stops{close, '&'};
    std::string name(scanner_.take_until(stops));
    while (scanner_.rest().starts_with('&')) {
      append_letter(name, read_code());
      name += scanner_.take_until(stops);
    }
    if (scanner_.rest().empty()) scanner_.fail_at(opening, concat("no '", close, "' closes this"));
    if (name.empty()) scanner_.fail_at(opening, "the name is empty");
    scanner_.seek(scanner_.offset() + 1);
    return to_nfc(name);
  }

  /// `&#x22;`. Any other ampersand stands for itself.
  char32_t read_code() {
    const std::size_t start = scanner_.offset();
    const std::string_view text = scanner_.rest();
    if (!text.starts_with(kCodeOpening)) {
      scanner_.seek(start + 1);
      return U'&';
    }
    std::uint32_t code = 0;
    const char* end =
        std::from_chars(text.data() + kCodeOpening.size(), text.data() + text.size(), code, 16).ptr;
    const auto size = static_cast<std::size_t>(end - text.data());
    if (!text.substr(size).starts_with(';') || code == 0 || code > 0x10ffff ||
        (code >= 0xd800 && code <= 0xdfff)) {
      scanner_.fail_at(start, "expected the code of a character, such as &#x22;");
    }
    scanner_.seek(start + size + 1);
    return code;
  }

  Scanner scanner_;
  NotationReader features_;
};

void write_marked(std::string& text, char open, std::string_view name, char close) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  text += open;
  for (const char c : name) {
    const auto code = static_cast<unsigned char>(c);
    if (c == close || c == '&' || code < ' ') {
      text += concat(kCodeOpening, kDigits[code / 16U], kDigits[code % 16U], ';');
    } else {
      text += c;
    }
  }
  text += close;
}

void write_tree(std::string& text, const DependencyTree& tree) {
  if (tree.kind == Kind::kCoordination) {
    write_marked(text, '@', tree.name, '@');
  } else if (tree.kind == Kind::kMissing) {
    write_marked(text, '<', tree.name, '>');
  } else {
    write_marked(text, '"', tree.name, '"');
    // A word of a parse is a form, and would read back as a lemma if its features followed it.
    if (tree.features && tree.lemma.empty() && tree.tokens.begin == tree.tokens.end) {
      text += tree.features->is_true() ? "[]" : tree.features->to_string();
    }
  }
  text += '(';
  std::string_view separator;
  for (const DependencyTree& conjunct : tree.conjuncts) {
    text += std::exchange(separator, ", ");
    write_tree(text, conjunct);
  }
  if (!tree.conjuncts.empty()) separator = " / ";
  for (const DependencyTree& dependent : tree.dependents) {
    text += std::exchange(separator, ", ");
    write_marked(text, '@', dependent.relation, '@');
    text += '(';
    write_tree(text, dependent);
    text += ')';
  }
  text += ')';
}

/// Returns the number of the tree's top node.
std::size_t draw(std::string& text, const DependencyTree& tree, std::size_t& nodes) {
  const std::size_t node = nodes++;
  const std::string_view look = tree.kind == Kind::kCoordination ? ", shape=ellipse"
                                : tree.kind == Kind::kMissing    ? ", style=dashed"
                                                                 : "";
  text += concat("  n", node, " [label=", dot_string(tree.name), look, "];\n");
  for (const DependencyTree& conjunct : tree.conjuncts) {
    const std::size_t below = draw(text, conjunct, nodes);
    text += concat("  n", node, " -> n", below, " [arrowhead=none];\n");
  }
  for (const DependencyTree& dependent : tree.dependents) {
    const std::size_t below = draw(text, dependent, nodes);
    text += concat("  n", node, " -> n", below, " [label=", dot_string(dependent.relation), "];\n");
  }
  return node;
}

/// Returns the token that stands for the tree: its own first, or else the first that stands for a
/// tree below it, so that what hangs on a missing word stays connected.
std::optional<std::size_t> link(const DependencyTree& tree, std::vector<Arc>& arcs) {
  std::optional<std::size_t> head;
  const auto attach = [&](std::optional<std::size_t> token, std::string_view relation) {
    if (!head) {
      head = token;
    } else if (token && token != head) {
      arcs[*token] = {head, std::string(relation)};
    }
  };
  if (tree.kind == Kind::kWord) {
    const std::size_t end = std::min(tree.tokens.end, arcs.size());
    for (std::size_t token = tree.tokens.begin; token < end; ++token) attach(token, "fixed");
  }
  for (const DependencyTree& conjunct : tree.conjuncts) attach(link(conjunct, arcs), tree.name);
  for (const DependencyTree& each : tree.dependents) attach(link(each, arcs), each.relation);
  return head;
}

}  // namespace

DependencyTree DependencyTree::parse(std::string_view text) {
  require_plain_text(text);
  return TreeReader(text).read_all();
}

std::string DependencyTree::to_string() const {
  std::string text;
  write_tree(text, *this);
  return text;
}

std::string DependencyTree::to_dot() const {
  std::string text = "digraph dependencies {\n  ordering=out;\n  node [shape=box];\n";
  std::size_t nodes = 0;
  draw(text, *this, nodes);
  return text + "}\n";
}

std::vector<Arc> arcs_of(const DependencyTree& tree, std::size_t tokens) {
  std::vector<Arc> arcs(tokens);
  if (tokens == 0) return arcs;
  const std::size_t root = link(tree, arcs).value_or(0);
  for (Arc& arc : arcs) {
    if (!arc.head) arc = {root, "dep"};
  }
  arcs[root] = {std::nullopt, "root"};
  return arcs;
}

}  // namespace lexkb
