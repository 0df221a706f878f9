// Typed feature structures (ψ-terms), with shared nodes and cycles; see docs/structures.md.
//
// They are immutable, so a copy is cheap and any thread may read any of them.
#pragma once

#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/knowledge_base.hpp"

namespace lexkb {

class FeatureStructure;

/// A hierarchy of types, and the structures that have names.
class LEXKB_API Signature {
 public:
  /// Without a hierarchy: any name is a type, and two different ones clash.
  Signature();

  /// Throws Error if its hierarchy is not bounded complete, naming two types that show it.
  explicit Signature(const KnowledgeBase& kb);

 private:
  friend struct StructureInternals;
  struct State;
  std::shared_ptr<const State> state_;
};

class LEXKB_API FeatureStructure {
 public:
  /// `[]`, which says nothing.
  FeatureStructure();

  /// `noun[agr=(1)[num='sg'|'pl'], subj=[agr->(1)], +aux, obj=?x]`, where `@name` is a named
  /// structure. A syntax error names its column.
  static FeatureStructure parse(std::string_view text, const Signature& signature = {});

  /// Empty for the most general type, and for an atom.
  [[nodiscard]] std::string_view type() const;

  /// An atom, or the atoms of a disjunction; none for any other structure.
  [[nodiscard]] std::vector<std::string_view> atoms() const;

  /// Sorted. Like the type and the atoms, they live as long as the program.
  [[nodiscard]] std::vector<std::string_view> features() const;
  [[nodiscard]] std::optional<FeatureStructure> find(std::string_view feature) const;

  /// One line that `parse` reads back.
  [[nodiscard]] std::string to_string() const;

  /// A description whose most general satisfier this is.
  [[nodiscard]] std::string to_description() const;

  /// A matrix for a terminal, and a graph for Graphviz.
  [[nodiscard]] std::string to_drawing() const;
  [[nodiscard]] std::string to_dot() const;

  /// Identity: each subsumes the other.
  friend LEXKB_API bool operator==(const FeatureStructure& left, const FeatureStructure& right);

 private:
  friend struct StructureInternals;
  struct State;
  explicit FeatureStructure(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  std::shared_ptr<const State> state_;
};

/// The least structure that both subsume. Where their signatures differ, the left one's hierarchy
/// holds if it has one.
LEXKB_API std::optional<FeatureStructure> unify(const FeatureStructure& left,
                                                const FeatureStructure& right);

/// Names a path, and the two types or atoms that clash there; nothing if they unify.
LEXKB_API std::optional<std::string> why_not_unifiable(const FeatureStructure& left,
                                                       const FeatureStructure& right);

LEXKB_API bool subsumes(const FeatureStructure& general, const FeatureStructure& specific);

/// A description joins types, `path: value` and `path = path` by `&`, as in
/// `verb & agr.num: 'sg' & subj.agr = agr`. A syntax error names its column.
LEXKB_API std::optional<FeatureStructure> most_general_satisfier(std::string_view description,
                                                                 const Signature& signature = {});
LEXKB_API std::optional<std::string> why_not_satisfiable(std::string_view description,
                                                         const Signature& signature = {});
LEXKB_API bool satisfies(const FeatureStructure& structure, std::string_view description);

/// Structures that together have the tree's ECs; a flat tree gives one. Several values become a
/// disjunction, and an attribute `a.b` a path.
LEXKB_API std::vector<FeatureStructure> to_structures(const Avt& tree);

/// The reverse. Throws Error for what a tree cannot say: a type, or a shared node.
LEXKB_API Avt to_avt(const FeatureStructure& structure);

LEXKB_API std::ostream& operator<<(std::ostream& out, const FeatureStructure& structure);

}  // namespace lexkb
