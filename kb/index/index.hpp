#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "kb/index/layout.hpp"
#include "lexkb/analysis.hpp"

namespace lexkb {

/// What the analyses that point to it have in common.
struct Reading {
  Reading() = default;
  Reading(const Reading&) = delete;
  Reading& operator=(const Reading&) = delete;
  ~Reading() { delete tree.load(); }

  std::string_view features;
  std::string_view tagging;
  std::uint32_t count = 0;
  Use use = Use::kBoth;
  mutable std::atomic<const Avt*> tree = nullptr;
};

/// Bytes that are not set to zero first: an index is large, and about to be read into them.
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

/// Reads a lookup index in place. It is checked once, when it is opened, and trusted after that.
class Index {
 public:
  /// Null if the bytes are not a sound index of this layout.
  static std::unique_ptr<const Index> open(IndexBytes bytes);

  /// Lemmas are numbered from 0 in the order of their bytes, but not consecutively.
  [[nodiscard]] std::uint32_t lemmas_end() const {
    return static_cast<std::uint32_t>(lemmas_.size() - layout::kLemmaPadding);
  }
  [[nodiscard]] std::uint32_t next_lemma(std::uint32_t number) const {
    return static_cast<std::uint32_t>(number + layout::kLemmaHeaderBytes + lemma(number).size());
  }

  [[nodiscard]] std::span<const Reading> readings() const { return readings_; }
  [[nodiscard]] std::span<const std::byte> bytes() const { return bytes_.span(); }

  [[nodiscard]] std::string_view lemma(std::uint32_t number) const {
    return {&lemmas_[number + layout::kLemmaHeaderBytes],
            layout::load<std::uint32_t>(&lemmas_[number]) % (1U << layout::kSizeBits)};
  }

  [[nodiscard]] bool has_counts() const { return has_counts_; }

  /// Calls `visit(number)` for each lemma that has the word as a form or is spelled so, and for a
  /// few more. One lemma may come twice.
  template <class Visit>
  void for_each_candidate(const layout::Word& word, Visit visit) const {
    std::array<std::uint64_t, layout::kKeyBytes> hashes;  // NOLINT(*-member-init): filled below
    std::size_t found = 0;
    if (word.is_short()) {
      hashes[found++] = word.hash();
    } else {
      std::uint64_t hash = kHashSeed;
      for (const char byte : word.text().substr(0, layout::kKeyBytes)) {
        hash = hash_step(hash, byte);
        const std::uint64_t bit = hash >> filter_shift_;
        // No branch: which beginnings are roots cannot be predicted.
        hashes[found] = hash;
        found += (filter_[bit / 32] >> (bit % 32)) & 1U;
      }
    }
    while (found > 0) {
      probe(lemma_buckets_, lemma_hashing_, hashes[--found], [&visit](std::uint32_t number) {
        visit(number);
        return false;
      });
    }
  }

  /// The first analysis of the word as a form of this lemma, or null.
  [[nodiscard]] const layout::Cell* find_cell(std::uint32_t number,
                                              const layout::Word& word) const {
    const std::uint32_t paradigm = paradigm_of(number);
    const std::size_t kept = word.shared_with(lemma(number));
    const std::size_t cut = lemma(number).size() - kept;
    const std::string_view text(word.text().data() + kept, word.text().size() - kept);
    const std::uint64_t tail = word.tail(text.size());
    const layout::Cell* found = nullptr;
    probe(cell_buckets_, cell_hashing_, layout::cell_hash(paradigm, cut, tail, text),
          [&](std::uint32_t cell) {
            const layout::Ending& ending = endings_[cells_[cell].ending];
            const bool same = cell >= paradigms_[paradigm] && cell < paradigms_[paradigm + 1] &&
                              ending.tail == tail && ending.cut == cut &&
                              ending.size == text.size() &&
                              (text.size() <= 8 ||
                               text == std::string_view(text_.data() + ending.text, ending.size));
            if (same) found = &cells_[cell];
            return same;
          });
    return found;
  }

  /// Appends that analysis and the others of its form.
  void append_analyses(std::uint32_t number, const layout::Cell* cell,
                       std::vector<Analysis>& analyses) const {
    for (;; cell = &cells_[cell->next]) {
      analyses.push_back(analysis(lemma(number), *cell));
      if (cell->next == 0) return;
    }
  }

  /// Calls `visit(analysis)` for each form of the lemma whose reading is `wanted`.
  template <class Wanted, class Visit>
  void for_each_form(std::uint32_t number, Wanted wanted, Visit visit) const {
    const std::uint32_t paradigm = paradigm_of(number);
    const std::string_view headword = lemma(number);
    for (const layout::Cell& cell :
         cells_.subspan(paradigms_[paradigm], paradigms_[paradigm + 1] - paradigms_[paradigm])) {
      if (wanted(cell.reading)) visit(analysis(headword, cell));
    }
  }

 private:
  explicit Index(IndexBytes bytes) : bytes_(std::move(bytes)) {}
  bool map_arrays();
  [[nodiscard]] bool is_sound() const;
  void make_readings();

  /// In a damaged index it is some paradigm, at least.
  [[nodiscard]] std::uint32_t paradigm_of(std::uint32_t number) const {
    return std::min(layout::load<std::uint32_t>(&lemmas_[number]) >> layout::kSizeBits,
                    static_cast<std::uint32_t>(paradigms_.size() - 2));
  }

  /// Calls `is_last(item)` for the items that may have the key, until it says yes.
  template <class IsLast>
  static void probe(std::span<const layout::Bucket> table, const layout::Hashing& hashing,
                    std::uint64_t hash, IsLast is_last) {
    for (std::uint32_t at = hashing.first(hash);; at = hashing.next(at)) {
      const layout::Bucket& bucket = table[at];
      for (unsigned bits = hashing.matches(bucket, hash); bits != 0; bits &= bits - 1) {
        if (is_last(hashing.item(bucket[static_cast<std::size_t>(std::countr_zero(bits))]))) return;
      }
      if (bucket.back() == 0) return;
    }
  }

  [[nodiscard]] Analysis analysis(std::string_view headword, const layout::Cell& cell) const {
    const layout::Ending& ending = endings_[cell.ending];
    const Reading& reading = readings_[cell.reading];
    const std::size_t kept = headword.size() - std::min<std::size_t>(ending.cut, headword.size());
    return {{{headword.data(), kept}, {text_.data() + ending.text, ending.size}},
            headword,
            Features(reading),
            reading.count,
            reading.use};
  }

  IndexBytes bytes_;
  std::span<const std::uint32_t> filter_;
  std::span<const layout::Bucket> lemma_buckets_;
  std::span<const char> lemmas_;
  std::span<const std::uint32_t> paradigms_;
  std::span<const layout::Bucket> cell_buckets_;
  std::span<const layout::Cell> cells_;
  std::span<const layout::Ending> endings_;
  std::span<const layout::Reading> stored_readings_;
  std::span<const char> text_;
  std::vector<Reading> readings_;
  layout::Hashing lemma_hashing_;
  layout::Hashing cell_hashing_;
  bool has_counts_ = false;
  unsigned filter_shift_ = 0;
};

}  // namespace lexkb
