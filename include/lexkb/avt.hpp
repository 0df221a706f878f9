// Attribute value trees: the values. lexkb/algebra.hpp computes on them.
//
// Trees are immutable and share their parts, so a copy is cheap and any thread may read any tree.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/error.hpp"

namespace lexkb {

class Attribute;

/// A list of attributes, such as `[class: noun[case: dative, genitive]][number: plural]`.
/// It means a set of exclusive combinations (ECs): one value of each attribute, and so on below.
class LEXKB_API Avt {
 public:
  /// `true`: the tree without attributes, whose one EC is empty.
  Avt() = default;

  /// Throws Error if the result is nested deeper than the limit.
  explicit Avt(std::vector<Attribute> attributes);

  /// `false`: the tree without ECs.
  static Avt none();

  /// Reads either notation, labels included. A syntax error names its column.
  static Avt parse(std::string_view text);

  [[nodiscard]] bool is_true() const { return node_ == nullptr; }
  [[nodiscard]] bool is_false() const { return node_ != nullptr && attributes().empty(); }
  [[nodiscard]] std::span<const Attribute> attributes() const;

  /// The first attribute of the top level with this name, or null. Lives as long as the tree.
  [[nodiscard]] const Attribute* find(std::string_view name) const;

  /// One line that `parse` reads back. Labels stand for repeats where the text would explode.
  [[nodiscard]] std::string to_string() const;

  /// Levels of attributes: 0 for `true` and `false`, 1 for a flat tree.
  [[nodiscard]] std::size_t depth() const;

  /// Values in the tree when it is written without labels, or UINT64_MAX if there are more.
  [[nodiscard]] std::uint64_t size() const;

  /// Equal for equal trees, on every platform.
  [[nodiscard]] std::uint64_t hash() const;

  /// The same tree as written, order and index marks included. See also `equivalent`.
  friend LEXKB_API bool operator==(const Avt& left, const Avt& right);

 private:
  friend struct AvtInternals;
  struct Node;
  std::shared_ptr<const Node> node_;
};

/// One alternative of an attribute, with the attributes that apply when it is chosen.
struct Value {
  std::string name;
  Avt below = {};
};

/// A name with one or more alternative values.
class LEXKB_API Attribute {
 public:
  /// Throws Error if there is no value, a name is empty, or `false` stands below a value.
  Attribute(std::string name, std::vector<Value> values, bool indexed = true);

  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] std::span<const Value> values() const;

  /// Written `[…]` rather than `(…)`: a grammar rule gives it one value throughout.
  [[nodiscard]] bool indexed() const;

  [[nodiscard]] std::uint64_t hash() const;
  friend LEXKB_API bool operator==(const Attribute& left, const Attribute& right);

 private:
  friend struct AvtInternals;
  struct Node;
  std::shared_ptr<const Node> node_;
};

LEXKB_API std::ostream& operator<<(std::ostream& out, const Avt& tree);

}  // namespace lexkb

template <>
struct std::hash<lexkb::Avt> {
  std::size_t operator()(const lexkb::Avt& tree) const { return tree.hash(); }
};

template <>
struct std::hash<lexkb::Attribute> {
  std::size_t operator()(const lexkb::Attribute& attribute) const { return attribute.hash(); }
};
