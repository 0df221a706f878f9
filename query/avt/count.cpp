// Counting needs only sums, products and decimals. A library of big numbers would put its types in
// the public headers, and more code in an app than all of this floor.
#include "lexkb/count.hpp"

#include <algorithm>
#include <limits>
#include <ostream>

namespace lexkb {
namespace {

constexpr std::uint64_t kBase = 1'000'000'000;
constexpr std::size_t kBaseDigits = 9;

/// Stores the lowest group of `number`, and returns the rest.
std::uint64_t carry_over(std::uint32_t& group, std::uint64_t number) {
  group = static_cast<std::uint32_t>(number % kBase);
  return number / kBase;
}

}  // namespace

Count::Count(std::uint64_t number) {
  while (number != 0) number = carry_over(groups_.emplace_back(), number);
}

Count& Count::operator+=(const Count& other) {
  groups_.resize(std::max(groups_.size(), other.groups_.size()));
  std::uint64_t carry = 0;
  for (std::size_t i = 0; i < groups_.size(); ++i) {
    carry = carry_over(groups_[i],
                       carry + groups_[i] + (i < other.groups_.size() ? other.groups_[i] : 0));
  }
  if (carry != 0) carry_over(groups_.emplace_back(), carry);
  return *this;
}

Count& Count::operator*=(const Count& other) {
  std::vector<std::uint32_t> product(groups_.size() + other.groups_.size());
  for (std::size_t i = 0; i < groups_.size(); ++i) {
    std::uint64_t carry = 0;
    for (std::size_t j = 0; j < other.groups_.size(); ++j) {
      carry = carry_over(product[i + j],
                         carry + product[i + j] + std::uint64_t{groups_[i]} * other.groups_[j]);
    }
    carry_over(product[i + other.groups_.size()], carry);
  }
  while (!product.empty() && product.back() == 0) product.pop_back();
  groups_ = std::move(product);
  return *this;
}

std::string Count::to_string() const {
  std::string text;
  for (std::size_t i = groups_.size(); i-- > 0;) {
    const std::string digits = std::to_string(groups_[i]);
    if (!text.empty()) text.append(kBaseDigits - digits.size(), '0');
    text += digits;
  }
  return text.empty() ? "0" : text;
}

std::optional<std::uint64_t> Count::to_uint64() const {
  std::uint64_t number = 0;
  for (std::size_t i = groups_.size(); i-- > 0;) {
    if (number > (std::numeric_limits<std::uint64_t>::max() - groups_[i]) / kBase)
      return std::nullopt;
    number = number * kBase + groups_[i];
  }
  return number;
}

std::ostream& operator<<(std::ostream& out, const Count& count) { return out << count.to_string(); }

}  // namespace lexkb
