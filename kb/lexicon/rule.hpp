// Inflection rules: for each cell of a paradigm, the operations that make its form from the lemma.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "kb/text/enum_names.hpp"
#include "lexkb/analysis.hpp"

namespace lexkb {

enum class Edge : std::uint8_t { kBegin, kEnd };

struct Operation {
  enum class Kind : std::uint8_t { kInsert, kDelete, kReplace, kAdd };

  Kind kind = Kind::kInsert;
  Edge from = Edge::kEnd;  ///< For kAdd, the side on which the word goes.
  std::optional<Edge> to = {};
  std::uint32_t position = 0;
  std::uint32_t length = 0;
  std::string text = {};
  bool exclusive = false;

  /// The letters that a deletion or a replacement must find, if it names them. With `searches`
  /// they are taken where they stand nearest to the edge, whatever the position.
  std::string old_text = {};
  bool searches = false;

  /// An added word in the tree of its analytic form. The governor is 0 for the main word, or the
  /// number of another added word, from 1 in the order of the operations.
  Avt features = {};
  std::string relation = {};
  std::uint32_t governor = 0;

  bool operator==(const Operation&) const = default;
};

inline constexpr EnumNames<Edge, 2> kEdgeNames{{"begin", "end"}};
inline constexpr EnumNames<Edge, 2> kSideNames{{"before", "after"}};
inline constexpr EnumNames<Operation::Kind, 4> kOperationNames{
    {"insert", "delete", "replace", "add"}};
inline constexpr EnumNames<Use, 3> kUseNames{{"", "analysis", "generation"}};

/// A logical expression on an entry. The default one always holds.
struct Condition {
  /// kNot holds if none of its operands does.
  enum class Kind : std::uint8_t { kAnd, kOr, kNot, kEnds, kBegins, kIs, kHas };

  Kind kind = Kind::kAnd;
  std::string pattern = {};  ///< Letters of the lemma, and sets of them: `[cg]ă`, `[^aeiou]`.
  Avt features = {};         ///< For kHas: what the entry's fixed features must include.
  std::vector<Condition> operands = {};

  [[nodiscard]] bool is_always() const { return kind == Kind::kAnd && operands.empty(); }
  bool operator==(const Condition&) const = default;
};

inline constexpr EnumNames<Condition::Kind, 7> kConditionNames{
    {"and", "or", "not", "ends", "begins", "is", "has"}};

struct Inflection {
  Avt features;
  std::vector<Operation> operations = {};
  Use use = Use::kBoth;
  std::string tagging = {};
  Condition condition = {};

  /// They act on the lemma's phonetic form. With none, the rule says nothing of the form's sound.
  std::vector<Operation> phonetic_operations = {};

  bool operator==(const Inflection&) const = default;
};

/// A basic rule has no parts. A compound rule's inflections are those of its parts, in order.
struct Rule {
  std::string name;
  std::vector<Inflection> inflections;
  std::vector<std::shared_ptr<const Rule>> parts = {};
};

/// Runs the operations on a lemma. Throws Error, naming the operation, if a gap is outside it
/// or it lacks the letters to be changed.
std::string apply_operations(std::span<const Operation> operations, std::string_view lemma);

/// Throws Error unless the way up from each added word ends at the main word.
void require_tree_of_added_words(std::span<const Operation> operations);

/// For people: `replace from=end position=0 length=1 "ux"`.
std::string describe(const Operation& operation);

/// The same for rules with the same inflections, whatever their names.
std::uint64_t content_hash(const Rule& rule);

/// The name for a rule that has none. It is made from the content, so it is the same in every file.
std::string content_name(const Rule& rule);
bool is_content_name(std::string_view name);

}  // namespace lexkb
