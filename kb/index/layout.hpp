// The bytes of the lookup index, as its builder and its reader both see them. docs/lookup.md has
// the reasons. An index is a Header and then its arrays, in the Header's order.
#pragma once

#include <bit>
#include <cstdint>
#include <string_view>

#include "kb/text/hash.hpp"

namespace lexkb::layout {

static_assert(std::endian::native == std::endian::little, "the index is read in place");

/// An index with another mark is treated as missing, so the layout is free to change.
inline constexpr std::uint32_t kMark = 0x3178696c;  // "lix1"

/// Only so much of a root is hashed.
inline constexpr std::size_t kKeyBytes = 32;

/// The number of items in each array.
struct Header {
  std::uint32_t mark = kMark;
  std::uint32_t filter_words = 0;  ///< A power of two.
  std::uint32_t root_slots = 0;
  std::uint32_t lemmas = 0;     ///< The last only marks where the one before it ends.
  std::uint32_t paradigms = 0;  ///< Each its first cell. The last only marks the end.
  std::uint32_t cell_slots = 0;
  std::uint32_t cells = 0;
  std::uint32_t endings = 0;
  std::uint32_t readings = 0;
  std::uint32_t text_bytes = 0;
};

struct Lemma {
  std::uint32_t text = 0;
  std::uint32_t paradigm = 0;
};

struct Cell {
  std::uint32_t ending = 0;
  std::uint32_t reading = 0;
  std::uint32_t next = 0;  ///< A later cell of the paradigm with the same ending, or 0.
};

/// A form is its lemma without the last `cut` bytes, and then this text. The cut is the least.
struct Ending {
  std::uint32_t text = 0;
  std::uint16_t size = 0;
  std::uint16_t cut = 0;
};

struct Reading {
  std::uint32_t features = 0;
  std::uint32_t features_size = 0;
  std::uint32_t tagging = 0;
  std::uint32_t tagging_size = 0;
  std::uint32_t count = 0;
  std::uint32_t use = 0;
};

/// The arithmetic of a hash table with linear probing. A slot is 0, or an item's number plus one
/// in its low bits and as much of the hash as fits above them.
class Slots {
 public:
  Slots() = default;
  Slots(std::uint32_t size, std::uint32_t items)
      : size_(size),
        item_mask_(static_cast<std::uint32_t>((std::uint64_t{1} << std::bit_width(items)) - 1)) {}

  [[nodiscard]] std::uint32_t first(std::uint64_t hash) const {
    return static_cast<std::uint32_t>(((hash >> 32U) * size_) >> 32U);
  }
  [[nodiscard]] std::uint32_t next(std::uint32_t slot) const {
    return slot + 1 == size_ ? 0 : slot + 1;
  }
  [[nodiscard]] std::uint32_t encode(std::uint64_t hash, std::uint32_t item) const {
    return fingerprint(hash) | (item + 1);
  }
  [[nodiscard]] bool may_match(std::uint32_t content, std::uint64_t hash) const {
    return (content & ~item_mask_) == fingerprint(hash);
  }
  [[nodiscard]] std::uint32_t item(std::uint32_t content) const {
    return (content & item_mask_) - 1;
  }

 private:
  [[nodiscard]] std::uint32_t fingerprint(std::uint64_t hash) const {
    return static_cast<std::uint32_t>(hash >> 10U) & ~item_mask_;
  }

  std::uint32_t size_ = 0;
  std::uint32_t item_mask_ = 0;
};

/// The filter has one bit for each root, chosen by the top of its hash.
constexpr unsigned filter_shift(std::uint32_t filter_words) {
  return 64U - 5U - static_cast<unsigned>(std::countr_zero(filter_words));
}

constexpr std::uint64_t root_hash(std::string_view root) {
  return hash_bytes(root.substr(0, kKeyBytes));
}

constexpr std::uint64_t cell_hash(std::uint32_t paradigm, std::size_t cut,
                                  std::string_view ending) {
  return hash_bytes(ending,
                    ((std::uint64_t{paradigm} << 24U) + (cut << 8U) + 1) * 0xd6e8feb86659fd93);
}

}  // namespace lexkb::layout
