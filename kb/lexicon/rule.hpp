// Inflection rules: for each cell of a paradigm, the operations that make its form from the lemma.
#pragma once

#include <cstdint>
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

  bool operator==(const Operation&) const = default;
};

inline constexpr EnumNames<Edge, 2> kEdgeNames{{"begin", "end"}};
inline constexpr EnumNames<Edge, 2> kSideNames{{"before", "after"}};
inline constexpr EnumNames<Operation::Kind, 4> kOperationNames{
    {"insert", "delete", "replace", "add"}};
inline constexpr EnumNames<Use, 3> kUseNames{{"", "analysis", "generation"}};

struct Inflection {
  Avt features;
  std::vector<Operation> operations = {};
  Use use = Use::kBoth;
  std::string tagging = {};

  bool operator==(const Inflection&) const = default;
};

struct Rule {
  std::string name;
  std::vector<Inflection> inflections;
};

/// Runs the operations on a lemma. Throws Error, naming the operation, if a gap is outside it.
std::string apply_operations(std::span<const Operation> operations, std::string_view lemma);

/// For people: `replace from=end position=0 length=1 "ux"`.
std::string describe(const Operation& operation);

/// The same for rules with the same inflections, whatever their names.
std::uint64_t content_hash(const Rule& rule);

/// The name for a rule that has none. It is made from the content, so it is the same in every file.
std::string content_name(const Rule& rule);
bool is_content_name(std::string_view name);

}  // namespace lexkb
