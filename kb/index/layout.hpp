// The bytes of the lookup index, as its builder and its reader both see them. docs/format.md has
// the reasons. An index is a Header and then its arrays, in the Header's order.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "kb/text/hash.hpp"

namespace lexkb::layout {

static_assert(std::endian::native == std::endian::little, "the index is read in place");

/// An index with another mark is treated as missing, so the layout is free to change.
inline constexpr std::uint32_t kMark = 0x3178696c;  // "lix1"

/// Half of running text is words of up to this many bytes, and few forms are so short. They have a
/// table of their own, which leads straight to their cells.
inline constexpr std::size_t kTinyBytes = 4;

/// A form of fewer bytes than this is a key itself. A longer one is found by its root.
inline constexpr std::size_t kShortBytes = 8;

/// In letters. A shorter root would begin, and be tried on, many words of other lemmas.
inline constexpr std::size_t kShortestRoot = 5;

/// Only so much of a root is hashed.
inline constexpr std::size_t kKeyBytes = 32;

/// A lemma is four bytes, with its size in the low bits and its paradigm above, and then its text:
/// one cache line has all that a lookup needs. Its number is its offset among the lemmas' bytes.
inline constexpr unsigned kSizeBits = 10;
inline constexpr std::size_t kLemmaHeaderBytes = 4;

/// So many zeros follow the last lemma, so that no offset can lead to a read past the end.
inline constexpr std::size_t kLemmaPadding = kLemmaHeaderBytes + (1U << kSizeBits) + 16;

/// The number of items in each array. The buckets come first, where none straddles a cache line.
struct alignas(64) Header {
  std::uint32_t mark = kMark;
  std::uint32_t lemma_buckets = 0;
  std::uint32_t cell_buckets = 0;
  std::uint32_t endings = 0;
  std::uint32_t cells = 0;
  std::uint32_t filter_words = 0;  ///< A power of two.
  std::uint32_t tiny_slots = 0;
  std::uint32_t paradigms = 0;  ///< Each its first cell. The last only marks the end.
  std::uint32_t readings = 0;
  std::uint32_t text_bytes = 0;
  std::uint32_t lemma_bytes = 0;
  std::array<std::uint32_t, 5> unused = {};
};

/// A slot of a table with linear probing. A form of several lemmas has one for each.
struct TinySlot {
  std::uint32_t form = 0;  ///< Its bytes; 0 in an empty slot.
  std::uint32_t lemma : 31 = 0;
  std::uint32_t is_last : 1 = 1;  ///< No later slot has this form.
  std::uint32_t cell = 0;
};

/// A word that ends in a zero is not, or it would pass for a shorter one.
constexpr bool is_tiny(std::string_view word) {
  return word.size() - 1 < kTinyBytes && word.back() != '\0';
}

/// Reads some bytes twice rather than branch on the size.
constexpr std::uint32_t tiny_key(std::string_view word) {
  const auto byte = [word](std::size_t i) {
    return std::uint32_t{static_cast<unsigned char>(word[i])} << (8 * i);
  };
  return byte(0) | byte((word.size() - 1) / 2) | byte(word.size() / 2) | byte(word.size() - 1);
}

constexpr std::size_t first_tiny_slot(std::uint32_t form, std::size_t slots) {
  return static_cast<std::size_t>((((form * std::uint64_t{0x9e3779b97f4a7c15}) >> 32U) * slots) >>
                                  32U);
}

class Cell {
 public:
  static constexpr std::uint32_t kMostEndings = 1U << 24U;
  static constexpr std::uint32_t kMostReadings = 1U << 22U;
  static constexpr std::uint32_t kMostSteps = 1U << 18U;

  Cell(std::uint32_t ending, std::uint32_t reading)
      : bits_(ending | (std::uint64_t{reading} << 24U)) {}

  [[nodiscard]] std::uint32_t ending() const {
    return static_cast<std::uint32_t>(bits_ % kMostEndings);
  }
  [[nodiscard]] std::uint32_t reading() const {
    return static_cast<std::uint32_t>((bits_ >> 24U) % kMostReadings);
  }

  /// How far on the paradigm has the next analysis of the same form, or 0.
  [[nodiscard]] std::uint32_t step() const { return static_cast<std::uint32_t>(bits_ >> 46U); }
  void set_step(std::uint32_t step) { bits_ |= std::uint64_t{step} << 46U; }

 private:
  std::uint64_t bits_;
};

/// A form is its lemma without the last `cut` bytes, and then this text. The cut is the least.
struct Ending {
  std::uint64_t tail = 0;  ///< See Word::tail.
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

template <class Number>
Number load(const void* bytes) {
  Number number{};
  std::memcpy(&number, bytes, sizeof number);
  return number;
}

/// A hash table is an array of these. A slot is 0, or an item's number plus one in its low bits and
/// as much of the hash as fits above them. What does not fit a bucket goes into the next one.
using Bucket = std::array<std::uint32_t, 8>;

class Hashing {
 public:
  Hashing() = default;
  Hashing(std::uint32_t buckets, std::uint32_t items)
      : buckets_(buckets),
        item_mask_(static_cast<std::uint32_t>((std::uint64_t{1} << std::bit_width(items)) - 1)) {}

  [[nodiscard]] std::uint32_t first(std::uint64_t hash) const {
    return static_cast<std::uint32_t>(((hash >> 32U) * buckets_) >> 32U);
  }
  [[nodiscard]] std::uint32_t next(std::uint32_t bucket) const {
    return bucket + 1 == buckets_ ? 0 : bucket + 1;
  }
  [[nodiscard]] std::uint32_t encode(std::uint64_t hash, std::uint32_t item) const {
    return fingerprint(hash) | (item + 1);
  }
  [[nodiscard]] std::uint32_t item(std::uint32_t slot) const { return (slot & item_mask_) - 1; }

  /// A bit for each slot that may hold the key. The top bit of a fingerprint is set, so no empty
  /// slot does.
  [[nodiscard]] unsigned matches(const Bucket& bucket, std::uint64_t hash) const {
    using Lanes = std::int32_t __attribute__((vector_size(16)));
    const auto wanted = static_cast<std::int32_t>(fingerprint(hash));
    const auto mask = static_cast<std::int32_t>(~item_mask_);
    const Lanes bits =
        (((load<Lanes>(bucket.data()) & mask) == wanted) & Lanes{1, 2, 4, 8}) |
        (((load<Lanes>(bucket.data() + 4) & mask) == wanted) & Lanes{16, 32, 64, 128});
    const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(bits);
    const std::uint64_t both = halves[0] | halves[1];
    return static_cast<unsigned>(both | (both >> 32U));
  }

 private:
  [[nodiscard]] std::uint32_t fingerprint(std::uint64_t hash) const {
    return (static_cast<std::uint32_t>(hash >> 10U) | 0x80000000U) & ~item_mask_;
  }

  std::uint32_t buckets_ = 0;
  std::uint32_t item_mask_ = 0;
};

/// A word with its first and last eight bytes as numbers. Most words and nearly all endings are no
/// longer, and can then be hashed and compared without a loop, whose end would be mispredicted.
class Word {
 public:
  explicit Word(std::string_view text) : text_(text) {
    const char* bytes = text.data();
    const std::size_t size = text.size();
    if (size >= 8) {
      first_ = load<std::uint64_t>(bytes);
      last_ = load<std::uint64_t>(bytes + size - 8);
      return;
    }
    if (size >= 4) {
      first_ = load<std::uint32_t>(bytes) |
               (std::uint64_t{load<std::uint32_t>(bytes + size - 4)} << (8 * (size - 4)));
    } else if (size > 0) {
      first_ = tiny_key(text);
    }
    last_ = first_ << 8U << (8 * (7 - size));
  }

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] bool is_short() const { return text_.size() < kShortBytes; }

  /// The key of a short word.
  [[nodiscard]] std::uint64_t hash() const { return mix(first_, text_.size()); }

  /// The last `size` bytes, or the last eight if that is fewer.
  [[nodiscard]] std::uint64_t tail(std::size_t size) const {
    const std::size_t half = 4 * (8 - std::min<std::size_t>(size, 8));
    return last_ >> half >> half;
  }

  /// How many bytes it shares with the beginning of a lemma in the index's text.
  [[nodiscard]] std::size_t shared_with(std::string_view lemma) const {
    const std::size_t most = std::min(text_.size(), lemma.size());
    std::size_t size = equal_bytes(first_, lemma.data());
    if (!is_short()) {
      const std::size_t at = std::min<std::size_t>(8, text_.size() - 8);
      const std::size_t further =
          at + equal_bytes(load<std::uint64_t>(text_.data() + at), lemma.data() + at);
      size = size == 8 ? further : size;
      while (size >= 16 && size < most && text_[size] == lemma[size]) ++size;
    }
    return std::min(size, most);
  }

  static constexpr std::uint64_t mix(std::uint64_t bytes, std::uint64_t number) {
    const std::uint64_t product = (bytes ^ kHashSeed) * 0x9e3779b97f4a7c15;
    return ((product ^ (product >> 32U)) + number) * 0xd6e8feb86659fd93;
  }

 private:
  static std::size_t equal_bytes(std::uint64_t mine, const char* theirs) {
    return static_cast<std::size_t>(std::countr_zero(mine ^ load<std::uint64_t>(theirs))) / 8;
  }

  std::string_view text_;
  std::uint64_t first_ = 0;
  std::uint64_t last_ = 0;
};

/// The filter has one bit for each root, chosen by the top of its hash.
constexpr unsigned filter_shift(std::uint32_t filter_words) {
  return 64U - 5U - static_cast<unsigned>(std::countr_zero(filter_words));
}

constexpr std::uint64_t root_hash(std::string_view root) {
  return hash_bytes(root.substr(0, kKeyBytes));
}

inline std::uint64_t cell_hash(std::uint32_t paradigm, std::size_t cut, std::uint64_t tail,
                               std::string_view ending) {
  const std::uint64_t hash =
      Word::mix(tail, (std::uint64_t{paradigm} << 24U) + (cut << 12U) + ending.size());
  return ending.size() <= 8 ? hash : hash_bytes(ending, hash);
}

}  // namespace lexkb::layout
