#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "lexkb/visibility.h"

namespace lexkb {

/// A number of things, exact however large.
class LEXKB_API Count {
 public:
  Count(std::uint64_t number = 0);  // NOLINT(google-explicit-constructor): it is a number

  Count& operator+=(const Count& other);
  Count& operator*=(const Count& other);
  friend Count operator+(Count left, const Count& right) { return left += right; }
  friend Count operator*(Count left, const Count& right) { return left *= right; }
  bool operator==(const Count&) const = default;

  /// In decimal.
  [[nodiscard]] std::string to_string() const;

  /// Nothing if it does not fit.
  [[nodiscard]] std::optional<std::uint64_t> to_uint64() const;

 private:
  std::vector<std::uint32_t> groups_;  // Of nine digits, the lowest first; none for zero.
};

LEXKB_API std::ostream& operator<<(std::ostream& out, const Count& count);

}  // namespace lexkb
