#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <span>

#include "kb/index/layout.hpp"

namespace lexkb {

/// Aligned memory for an index. It is not set to zero first, since it is about to be read into.
class IndexBytes {
 public:
  explicit IndexBytes(std::size_t size)
      : bytes_(static_cast<std::byte*>(operator new(size, kAlignment))), size_(size) {}
  explicit IndexBytes(std::span<const std::byte> bytes) : IndexBytes(bytes.size()) {
    std::ranges::copy(bytes, bytes_.get());
  }

  [[nodiscard]] std::span<std::byte> span() const { return {bytes_.get(), size_}; }

 private:
  static constexpr std::align_val_t kAlignment{alignof(layout::Header)};

  struct Release {
    void operator()(std::byte* bytes) const { operator delete(bytes, kAlignment); }
  };

  std::unique_ptr<std::byte, Release> bytes_;
  std::size_t size_;
};

}  // namespace lexkb
