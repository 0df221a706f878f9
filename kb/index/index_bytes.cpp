#include "kb/index/index_bytes.hpp"

#include <algorithm>

#ifdef __linux__
#include <sys/mman.h>
#endif

#include "kb/index/layout.hpp"

namespace lexkb {
namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20U;

}  // namespace

// In a large index nearly every probe is on another page, and misses the processor's page cache
// too.
IndexBytes::IndexBytes(std::size_t size)
    : bytes_(nullptr,
             Release{std::align_val_t{size < kHugePage ? alignof(layout::Header) : kHugePage}}),
      size_(size) {
  const std::size_t room = size < kHugePage ? size : (size + kHugePage - 1) / kHugePage * kHugePage;
  bytes_.reset(static_cast<std::byte*>(operator new(room, bytes_.get_deleter().alignment)));
#ifdef MADV_HUGEPAGE
  if (size >= kHugePage) madvise(bytes_.get(), room, MADV_HUGEPAGE);
#endif
}

IndexBytes::IndexBytes(std::span<const std::byte> bytes) : IndexBytes(bytes.size()) {
  std::ranges::copy(bytes, bytes_.get());
}

}  // namespace lexkb
