#pragma once

#include <cstddef>
#include <memory>
#include <new>
#include <span>

namespace lexkb {

/// Aligned memory for an index. It is not set to zero first, since it is about to be read into.
class IndexBytes {
 public:
  explicit IndexBytes(std::size_t size);
  explicit IndexBytes(std::span<const std::byte> bytes);

  [[nodiscard]] std::span<std::byte> span() const { return {bytes_.get(), size_}; }

 private:
  struct Release {
    std::align_val_t alignment;
    void operator()(std::byte* bytes) const { operator delete(bytes, alignment); }
  };

  std::unique_ptr<std::byte, Release> bytes_;
  std::size_t size_;
};

}  // namespace lexkb
