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
  explicit IndexBytes(std::size_t size) : bytes_(new std::byte[size]), size_(size) {}
  explicit IndexBytes(std::span<const std::byte> bytes) : IndexBytes(bytes.size()) {
    std::ranges::copy(bytes, bytes_.get());
  }

  [[nodiscard]] std::span<std::byte> span() const { return {bytes_.get(), size_}; }

 private:
  std::unique_ptr<std::byte[]>
      bytes_;  // NOLINT(modernize-avoid-c-arrays): a vector would zero them
  std::size_t size_;
};

/// Reads a lookup index in place. It is checked once, when it is opened, and trusted after that.
class Index {
 public:
  /// Null if the bytes are not a sound index of this layout.
  static std::unique_ptr<const Index> open(IndexBytes bytes);

  [[nodiscard]] std::uint32_t lemma_count() const {
    return static_cast<std::uint32_t>(lemmas_.size() - 1);
  }
  [[nodiscard]] std::span<const Reading> readings() const { return readings_; }
  [[nodiscard]] std::span<const std::byte> bytes() const { return bytes_.span(); }

  [[nodiscard]] std::string_view lemma(std::uint32_t number) const {
    return {text_.data() + lemmas_[number].text, lemmas_[number + 1].text - lemmas_[number].text};
  }

  /// Calls `visit(number)` for each lemma with a root that begins the word, and for a few more.
  /// One lemma may come twice.
  template <class Visit>
  void for_each_candidate(std::string_view word, Visit visit) const {
    std::array<std::uint64_t, layout::kKeyBytes> hashes;  // NOLINT(*-member-init): filled below
    std::size_t found = 0;
    std::uint64_t hash = kHashSeed;
    for (const char byte : word.substr(0, layout::kKeyBytes)) {
      hash = hash_step(hash, byte);
      const std::uint64_t bit = hash >> filter_shift_;
      // No branch: which beginnings are roots cannot be predicted.
      hashes[found] = hash;
      found += (filter_[bit / 32] >> (bit % 32)) & 1U;
    }
    while (found > 0) {
      hash = hashes[--found];
      for (auto slot = root_slots_.first(hash); roots_[slot] != 0; slot = root_slots_.next(slot)) {
        if (root_slots_.may_match(roots_[slot], hash)) visit(root_slots_.item(roots_[slot]));
      }
    }
  }

  /// Calls `visit(analysis)` for each analysis of the word as a form of this lemma.
  template <class Visit>
  void for_each_match(std::uint32_t number, std::string_view word, Visit visit) const {
    const std::string_view headword = lemma(number);
    const auto kept =
        static_cast<std::size_t>(std::ranges::mismatch(headword, word).in1 - headword.begin());
    std::uint32_t cell =
        find_cell(lemmas_[number].paradigm, headword.size() - kept, word.substr(kept));
    if (cell == kNoCell) return;
    do {
      visit(analysis(headword, cells_[cell]));
      cell = cells_[cell].next;
    } while (cell != 0);
  }

  /// Calls `visit(analysis)` for each form of the lemma whose reading is `wanted`.
  template <class Wanted, class Visit>
  void for_each_form(std::uint32_t number, Wanted wanted, Visit visit) const {
    const std::uint32_t paradigm = lemmas_[number].paradigm;
    const std::string_view headword = lemma(number);
    for (const layout::Cell& cell :
         cells_.subspan(paradigms_[paradigm], paradigms_[paradigm + 1] - paradigms_[paradigm])) {
      if (wanted(cell.reading)) visit(analysis(headword, cell));
    }
  }

 private:
  static constexpr std::uint32_t kNoCell = UINT32_MAX;

  explicit Index(IndexBytes bytes) : bytes_(std::move(bytes)) {}
  bool map_arrays();
  [[nodiscard]] bool is_sound() const;
  void make_readings();

  [[nodiscard]] std::uint32_t find_cell(std::uint32_t paradigm, std::size_t cut,
                                        std::string_view text) const {
    const std::uint64_t hash = layout::cell_hash(paradigm, cut, text);
    for (auto slot = cell_slots_.first(hash); first_cells_[slot] != 0;
         slot = cell_slots_.next(slot)) {
      if (!cell_slots_.may_match(first_cells_[slot], hash)) continue;
      const std::uint32_t cell = cell_slots_.item(first_cells_[slot]);
      const layout::Ending& ending = endings_[cells_[cell].ending];
      if (cell >= paradigms_[paradigm] && cell < paradigms_[paradigm + 1] && ending.cut == cut &&
          text == std::string_view(text_.data() + ending.text, ending.size)) {
        return cell;
      }
    }
    return kNoCell;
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
  std::span<const std::uint32_t> roots_;
  std::span<const layout::Lemma> lemmas_;
  std::span<const std::uint32_t> paradigms_;
  std::span<const std::uint32_t> first_cells_;
  std::span<const layout::Cell> cells_;
  std::span<const layout::Ending> endings_;
  std::span<const layout::Reading> stored_readings_;
  std::span<const char> text_;
  std::vector<Reading> readings_;
  layout::Slots root_slots_;
  layout::Slots cell_slots_;
  unsigned filter_shift_ = 0;
};

}  // namespace lexkb
