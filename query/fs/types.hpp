#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "kb/records/record.hpp"
#include "query/fs/name.hpp"

namespace lexkb::fs {

/// A bounded complete hierarchy: two types that have a common subtype have a most general one.
class Types {
 public:
  /// No hierarchy: any name is a type, and two different ones clash.
  Types() = default;

  /// From the records of `structure_types`. Throws Error, with the record's place, for an unknown
  /// supertype, a loop, or two types without a least upper bound.
  explicit Types(const std::vector<Record>& records);

  /// For reading a record before the hierarchy is whole: any two types may yet have a subtype in
  /// common, so none clash, and the first stands for both.
  static Types unknown();

  [[nodiscard]] bool empty() const { return names_.empty(); }
  [[nodiscard]] bool declares(Name type) const { return numbers_.contains(type); }

  /// The least upper bound; nothing if they clash.
  [[nodiscard]] std::optional<Name> join(Name left, Name right) const {
    if (left == right || !right) return left;
    return left ? join_different(left, right) : right;
  }

 private:
  using Set = std::vector<std::uint64_t>;

  [[nodiscard]] std::optional<Name> join_different(Name left, Name right) const;
  [[nodiscard]] std::optional<std::size_t> first_common(std::size_t left, std::size_t right) const;
  void require_least_bound(std::size_t left, std::size_t right, const Record& record) const;

  bool is_unknown_ = false;
  std::vector<Name> names_;  ///< Supertypes come before their subtypes.
  std::unordered_map<Name, std::size_t, Name::Hash> numbers_;
  std::vector<Set> subtypes_;  ///< Each type is among its own.
};

}  // namespace lexkb::fs
