#include <algorithm>

#include "kb/limits.hpp"
#include "kb/text/strings.hpp"
#include "query/fs/notation.hpp"
#include "query/fs/quoting.hpp"

namespace lexkb::fs {
namespace {

bool is_plain_number(std::string_view word) {
  if (word == "0") return true;
  if (word.starts_with('-')) word.remove_prefix(1);
  return parse_number(word) && !word.starts_with('0');
}

}  // namespace

void require_writable(std::size_t bytes) {
  if (bytes > limits::kWrittenBytes)
    fail("written out, the structure passes the limit of ", limits::kWrittenBytes, " bytes");
}

std::string write_word(Name word) {
  const std::string_view text = word.text();
  const bool is_bare = !text.empty() && bare_word_size(text) == text.size();
  return is_bare ? std::string(text) : in_single_quotes(text);
}

std::string write_atoms(std::span<const Edge> atoms) {
  std::string text;
  for (const Edge& atom : atoms) {
    if (!text.empty()) text += '|';
    const std::string_view word = atom.name.text();
    text += is_plain_number(word) ? std::string(word) : in_single_quotes(word);
  }
  return text;
}

std::string write_path(std::span<const Name> path) {
  std::string text;
  for (const Name feature : path) text += concat(text.empty() ? "" : ".", write_word(feature));
  return path.empty() ? "<>" : text;
}

bool StructureWriter::open(std::string& text, NodeId node, std::string_view sign) {
  const Vertex& vertex = graph_.nodes[node];
  if (is_shared_[node]) {
    const auto [tag, is_new] = tags_.try_emplace(node, tags_.size() + 1);
    if (unknowns_ == Unknowns::kVariables && vertex.is_empty()) {
      text += concat(sign, "?x", tag->second);
      return false;
    }
    text += concat(is_new ? sign : "->", '(', tag->second, ')');
    if (!is_new) return false;
  } else {
    text += sign;
  }
  if (vertex.is_atomic) {
    text += write_atoms(graph_.edges_of(node));
    return false;
  }
  text += concat(vertex.type ? write_word(vertex.type) : "", '[');
  return true;
}

std::string StructureWriter::write(NodeId node) {
  std::string text;
  std::vector<std::span<const Edge>> unwritten;
  if (open(text, node, "")) unwritten.push_back(graph_.edges_of(node));
  while (!unwritten.empty()) {
    if (unwritten.back().empty()) {
      text += ']';
      unwritten.pop_back();
      continue;
    }
    require_writable(text.size());
    const Edge edge = unwritten.back().front();
    unwritten.back() = unwritten.back().subspan(1);
    if (!text.ends_with('[')) text += ", ";
    const std::string_view atom = graph_.atom_at(edge.target).text();
    if (atom == "+" || atom == "-") {
      text += concat(atom, write_word(edge.name));
      continue;
    }
    text += write_word(edge.name);
    if (open(text, edge.target, "=")) unwritten.push_back(graph_.edges_of(edge.target));
  }
  return text;
}

std::string StructureWriter::write_unless_empty(NodeId node) {
  return graph_.nodes[node].is_empty() && !is_shared_[node] ? "" : write(node);
}

std::vector<PathConstraint> constraints_of(const Graph& graph) {
  std::vector<PathConstraint> constraints;
  std::vector<std::string> first_paths(graph.nodes.size());
  std::vector<std::pair<NodeId, std::string>> pending{{graph.roots.front(), "<>"}};
  std::size_t bytes = 0;
  for (std::size_t done = 0; done < pending.size(); ++done) {
    const auto [node, path] = std::move(pending[done]);
    const Vertex& vertex = graph.nodes[node];
    if (!first_paths[node].empty() && !vertex.is_atom()) {
      constraints.push_back({.path = path, .same_as = first_paths[node]});
      require_writable(bytes += first_paths[node].size());
      continue;
    }
    first_paths[node] = path;
    if (vertex.is_atomic) {
      constraints.push_back({path, write_atoms(graph.edges_of(node))});
    } else if (vertex.type || vertex.edges == 0) {
      constraints.push_back({path, concat(vertex.type ? write_word(vertex.type) : "", "[]")});
    }
    require_writable(bytes += vertex.is_atomic ? constraints.back().value.size()
                                               : vertex.type.text().size());
    for (const Edge& edge : graph.features_of(node)) {
      pending.emplace_back(edge.target, (done == 0 ? "" : path + '.') + write_word(edge.name));
      require_writable(bytes += pending.back().second.size());
    }
  }
  return constraints;
}

std::string write_description(const std::vector<PathConstraint>& constraints) {
  std::string text;
  for (const auto& [path, value, same_as] : constraints) {
    if (!value.empty()) text += concat(text.empty() ? "" : " & ", path, ": ", value);
    if (!same_as.empty()) text += concat(text.empty() ? "" : " & ", path, " = ", same_as);
  }
  return text.empty() ? "[]" : text;
}

}  // namespace lexkb::fs
