// Derivation trees and derived trees as text.
#include "kb/text/graphviz.hpp"
#include "kb/text/strings.hpp"
#include "lexkb/tag.hpp"

namespace lexkb {
namespace {

constexpr std::string_view kEmptyWordSign = "ε";

/// In quotes if it could be taken for a part of the notation.
std::string leaf_text(const std::string& word) {
  if (word.empty()) return std::string(kEmptyWordSign);
  if (word != kEmptyWordSign && word.find_first_of(" ()[]\"") == std::string::npos) return word;
  std::string text = "\"";
  for (const char c : word) {
    if (c == '"' || c == '\\') text += '\\';
    text += c;
  }
  return text + '"';
}

std::string features_text(const DerivedTree& node) {
  std::string text = node.features.to_string();
  if (text == "[]") return "";
  return text.starts_with('[') ? text : ':' + text;
}

void write_derived(std::string& text, const DerivedTree& node, bool with_features) {
  if (node.children.empty()) {
    text += leaf_text(node.label);
    return;
  }
  text += concat('(', node.label, with_features ? features_text(node) : "");
  for (const DerivedTree& child : node.children) write_derived(text += ' ', child, with_features);
  text += ')';
}

void write_derivation(std::string& text, const DerivationTree& node) {
  using Operation = DerivationTree::Operation;
  if (node.operation != Operation::kNone)
    text += concat(node.address, node.operation == Operation::kAdjunction ? "* " : "↓ ");
  text += node.tree;
  if (!node.anchor.empty()) text += concat('<', node.anchor, '>');
  for (const DerivationTree& child : node.children)
    write_derivation(text += &child == &node.children.front() ? "(" : ", ", child);
  if (!node.children.empty()) text += ')';
}

void draw_derived(std::string& text, const DerivedTree& node, std::size_t& nodes) {
  const std::size_t number = nodes++;
  const bool is_word = node.children.empty();
  std::string label = node.label.empty() ? std::string(kEmptyWordSign) : node.label;
  if (const std::string features = features_text(node); !is_word && !features.empty())
    label += '\n' + features;
  text +=
      concat("  n", number, " [label=", dot_string(label), is_word ? ", shape=box" : "", "];\n");
  for (const DerivedTree& child : node.children) {
    text += concat("  n", number, " -> n", nodes, ";\n");
    draw_derived(text, child, nodes);
  }
}

}  // namespace

std::string DerivationTree::to_string() const {
  std::string text;
  write_derivation(text, *this);
  return text;
}

std::string DerivedTree::to_string() const {
  std::string text;
  write_derived(text, *this, false);
  return text;
}

std::string DerivedTree::to_string_with_features() const {
  std::string text;
  write_derived(text, *this, true);
  return text;
}

std::string DerivedTree::to_dot() const {
  std::string text =
      "digraph derived {\n  ordering=out;\n  node [shape=plaintext];\n  edge [dir=none];\n";
  std::size_t nodes = 0;
  draw_derived(text, *this, nodes);
  return text + "}\n";
}

}  // namespace lexkb
