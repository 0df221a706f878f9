#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "kb/index/index_bytes.hpp"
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

/// Reads a lookup index in place. It is checked once, when it is opened, and trusted after that.
class Index {
 public:
  /// Null if the bytes are not a sound index of this layout.
  static std::unique_ptr<Index> open(IndexBytes bytes);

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

  /// Appends the analyses of exactly this word, but for those that are for generation only.
  void append_analyses(std::string_view text, std::vector<Analysis>& analyses) const;

  [[nodiscard]] std::optional<std::uint32_t> find_lemma(std::string_view text) const;

  /// Takes a stale lemma out of all answers. Only before the index is shared.
  void hide(std::uint32_t number);
  [[nodiscard]] bool is_hidden(std::uint32_t number) const {
    return !hidden_.empty() && hidden_[number];
  }

  /// Calls `visit(analysis)` for each form of the lemma whose reading is `wanted`.
  template <class Wanted, class Visit>
  void for_each_form(std::uint32_t number, Wanted wanted, Visit visit) const {
    const std::uint32_t paradigm = paradigm_of(number);
    const std::string_view headword = lemma(number);
    for (const layout::Cell& cell :
         cells_.subspan(paradigms_[paradigm], paradigms_[paradigm + 1] - paradigms_[paradigm])) {
      if (!wanted(cell.reading())) continue;
      const Reading& reading = readings_[cell.reading()];
      visit(Analysis{spelling(headword, cell), headword, Features(reading), reading.count,
                     reading.use});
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

  template <class Visit>
  void for_each_candidate(const layout::Word& word, Visit visit) const;
  void append_tiny(std::uint32_t form, std::vector<Analysis>& analyses) const;
  void append_searched(std::string_view text, std::vector<Analysis>& analyses) const;
  void append_cells(std::string_view headword, const layout::Cell* cell,
                    std::vector<Analysis>& analyses) const;
  void append_for_lemma(std::uint32_t number, const layout::Word& word, std::size_t start,
                        std::vector<Analysis>& analyses) const;
  [[nodiscard]] bool spells(std::uint32_t cell, std::uint32_t paradigm, std::size_t cut,
                            std::uint64_t tail, std::string_view text) const;

  [[nodiscard]] Spelling spelling(std::string_view headword, const layout::Cell& cell) const {
    const layout::Ending& ending = endings_[cell.ending()];
    const std::size_t kept = headword.size() - std::min<std::size_t>(ending.cut, headword.size());
    return {{headword.data(), kept}, {text_.data() + ending.text, ending.size}};
  }

  IndexBytes bytes_;
  std::span<const std::uint32_t> filter_;
  std::span<const layout::TinySlot> tiny_slots_;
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
  std::vector<bool> hidden_;
  bool has_counts_ = false;
  unsigned filter_shift_ = 0;
};

}  // namespace lexkb
