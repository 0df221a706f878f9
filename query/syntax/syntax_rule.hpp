// A rule of the dependency grammar, with its labels resolved.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "kb/records/record.hpp"

namespace lexkb::syntax {

/// An element or a relation of an alternant, by its place among those.
struct Node {
  bool is_relation = false;
  std::size_t index = 0;

  bool operator==(const Node&) const = default;
};

/// What happens when an error condition or an agreement rule is met.
struct Action {
  std::string message = {};  ///< A label; empty if there is none.
  bool fails = false;        ///< KO.

  /// The elements that the message points at: those of `Context`, where a relation stands for the
  /// elements that it links; else the element itself, or the operands of the nearest condition.
  std::vector<std::size_t> concerned = {};
};

struct Element {
  enum class Kind : std::uint8_t { kNonTerminal, kTerminal, kPseudoTerminal, kAction };

  Kind kind = Kind::kTerminal;
  std::string name;
  Avt features = {};

  /// Left out of the tree: by `!`, or as an unlinked terminal beside another head.
  bool is_cut = false;
  std::vector<std::size_t> externals = {};  ///< Relations.
  std::optional<Action> if_present = {};    ///< OK = …
  std::optional<Action> if_absent = {};     ///< KO = …
};

/// A definition may lack an end, which a rule below supplies by a reference of the same name. A
/// reference has only the ends that it supplies, or none if it just passes the relation on.
struct Relation {
  enum class Scope : std::uint8_t { kLocal, kDefinition, kReference };

  std::string name;
  bool is_coordinate = false;
  Scope scope = Scope::kLocal;
  bool is_cut = false;
  std::optional<Node> governor = {};  ///< Of a subordinate relation.
  std::optional<Node> first = {};     ///< Its subordinate, or the first fixed entry.
  std::optional<Node> second = {};
};

enum class Truth : std::uint8_t { kTrue, kFalse, kNotApplicable, kNotDetermined };

struct Operand {
  std::size_t element = 0;
  Avt features = {};
};

/// A term of a condition in postfix order.
struct Term {
  enum class Kind : std::uint8_t { kAgreement, kAnd, kOr, kNot };

  Kind kind = Kind::kAgreement;
  std::vector<Operand> governors = {};
  std::vector<Operand> subordinates = {};
};

/// An `if` when it has a condition, and otherwise an action.
struct Step {
  std::optional<std::size_t> parent = {};  ///< An earlier step.
  std::optional<Truth> branch = {};        ///< Under a parent, nothing is `else`.
  std::vector<Term> condition = {};
  Action action = {};
};

struct Alternant {
  std::string label;
  std::vector<Element> elements;  ///< Never empty.
  std::vector<Relation> relations = {};
  std::vector<Step> agreement = {};

  /// Nothing only if all of it hangs on references.
  std::optional<Node> head = {};
};

struct SyntaxRule {
  std::string label;
  std::string symbol;
  Avt features;
  std::vector<Alternant> alternants;
};

/// Throws RecordError, naming the rule and the alternant, if it breaks a condition on links: each
/// has one head, is connected, and has only the links of the paper's Table I.
SyntaxRule read_rule(const Record& record);

}  // namespace lexkb::syntax
