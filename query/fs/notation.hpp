// The written form of feature structures and of their descriptions.
#pragma once

#include <functional>
#include <map>

#include "kb/text/scanner.hpp"
#include "query/fs/workspace.hpp"

namespace lexkb::fs {

/// Gives the structure that `@name` stands for, or null.
using Library = std::function<const Graph*(std::string_view name)>;

/// One conjunct of a description, in notation: it has a value, or is the same as another path.
struct PathConstraint {
  std::string path;
  std::string value = {};
  std::string same_as = {};
};

/// Reads into a workspace. Tags and variables hold from one text to the next.
class StructureReader {
 public:
  explicit StructureReader(Workspace& workspace, Library library = {})
      : workspace_(workspace), library_(std::move(library)) {}

  /// One value at the scanner's place: a structure, atoms, a variable, `->(1)` or `@name`.
  NodeId read(Scanner& scanner);

  /// A whole text, which is `[]` if it is empty.
  NodeId read(std::string_view text);

  /// Throws Error if a tag was pointed at and never given a value.
  void require_tags_defined() const;

  /// At the scanner's place, as far as `&` carries it. Nothing if it contradicts itself; the
  /// workspace then has the clash.
  std::optional<NodeId> read_description(Scanner& scanner);

  /// The same text as its conjuncts, with their values as written, for a hierarchy yet unknown.
  std::vector<PathConstraint> read_conjuncts(Scanner& scanner);

  /// `agr.num`, `<agr num>` or `<>`.
  static std::vector<Name> read_path(Scanner& scanner);

  /// A feature, a type or an atom: bare, or in quotes.
  static Name read_word(Scanner& scanner, std::string_view what);

 private:
  struct Tag {
    NodeId node;
    bool is_defined = false;
  };
  struct Constraint {
    std::vector<Name> path;
    NodeId value;
    std::string written = {};  ///< Empty for the two halves of `path = path`, which are neighbours.
  };

  NodeId read_value(Scanner& scanner, std::size_t depth);
  NodeId read_tagged(Scanner& scanner, std::size_t depth);
  NodeId read_brackets(Scanner& scanner, Name type, std::size_t depth);
  Edge read_feature(Scanner& scanner, std::size_t depth);
  NodeId read_named(Scanner& scanner);
  Tag& tag_named(const std::string& name);
  Tag& read_tag(Scanner& scanner);
  void require_declared(Scanner& scanner, std::size_t offset, Name type) const;

  void read_conjunction(Scanner& scanner, const std::vector<Name>& path,
                        std::vector<Constraint>& constraints, std::size_t depth);
  void read_conjunct(Scanner& scanner, std::vector<Name> path, std::vector<Constraint>& constraints,
                     std::size_t depth, bool follows_colon);

  Workspace& workspace_;
  Library library_;
  std::size_t path_steps_ = 0;       ///< Each conjunct in parentheses repeats the path before them.
  std::map<std::string, Tag> tags_;  ///< "(1)" and "?x".
};

/// Writes the roots of one graph. A shared node has its value where it is first written.
class StructureWriter {
 public:
  /// How a shared node that says nothing is written: `(1)[]` or `?x1`.
  enum class Unknowns : std::uint8_t { kTagged, kVariables };

  explicit StructureWriter(const Graph& graph, Unknowns unknowns = Unknowns::kTagged)
      : graph_(graph), unknowns_(unknowns), is_shared_(graph.shared_nodes()) {}

  std::string write(NodeId node);

  /// The same, but empty for a `[]` that is not shared.
  std::string write_unless_empty(NodeId node);

 private:
  /// Writes a value up to its first feature, and says whether those must follow.
  bool open(std::string& text, NodeId node, std::string_view sign);

  const Graph& graph_;
  Unknowns unknowns_;
  std::vector<bool> is_shared_;
  std::unordered_map<NodeId, std::size_t> tags_;
};

/// Those whose most general satisfier is the graph's first root.
std::vector<PathConstraint> constraints_of(const Graph& graph);
std::string write_description(const std::vector<PathConstraint>& constraints);

/// Throws Error past the limit on output, which a long name that stands at many places can reach.
void require_writable(std::size_t bytes);

/// The bytes of the bare word at the beginning of a text.
std::size_t bare_word_size(std::string_view text);

/// A feature or a type, in quotes if it must be.
std::string write_word(Name word);
std::string write_atoms(std::span<const Edge> atoms);
std::string write_path(std::span<const Name> path);

}  // namespace lexkb::fs
