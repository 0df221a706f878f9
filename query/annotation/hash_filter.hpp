#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace lexkb {

/// A set of hashes with one bit for each, chosen by its top. It errs for one absent hash in thirty.
class HashFilter {
 public:
  explicit HashFilter(std::span<const std::uint64_t> hashes = {})
      : bits_(std::bit_ceil(32 * hashes.size() + 2)),
        shift_(static_cast<unsigned>(64 - std::countr_zero(bits_.size()))) {
    for (const std::uint64_t hash : hashes) bits_[hash >> shift_] = true;
  }

  [[nodiscard]] bool may_contain(std::uint64_t hash) const { return bits_[hash >> shift_]; }

 private:
  std::vector<bool> bits_;
  unsigned shift_;
};

}  // namespace lexkb
