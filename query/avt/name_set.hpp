#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace lexkb {

using NameId = std::uint32_t;

/// A set of attribute names, as bits. Names are numbered in the order met, so those of one subtree
/// lie close together, and only the words from the first to the last of them are kept.
class NameSet {
 public:
  NameSet() = default;
  explicit NameSet(NameId name)
      : first_(name / kBits), words_{std::uint64_t{1} << (name % kBits)} {}

  [[nodiscard]] bool contains(NameId name) const {
    return ((word(name / kBits) >> (name % kBits)) & 1U) != 0;
  }
  [[nodiscard]] std::size_t word_count() const { return words_.size(); }

  [[nodiscard]] bool meets(const NameSet& other) const {
    for (std::size_t i = std::max(first_, other.first_); i < std::min(end(), other.end()); ++i) {
      if ((word(i) & other.word(i)) != 0) return true;
    }
    return false;
  }

  void add(const NameSet& other) {
    if (other.words_.empty()) return;
    if (words_.empty()) first_ = other.first_;
    if (other.first_ < first_) {
      words_.insert(words_.begin(), first_ - other.first_, 0);
      first_ = other.first_;
    }
    words_.resize(std::max(end(), other.end()) - first_);
    for (std::size_t i = other.first_; i < other.end(); ++i) words_[i - first_] |= other.word(i);
  }

  void keep_only(const NameSet& other) {
    for (std::size_t i = first_; i < end(); ++i) words_[i - first_] &= other.word(i);
  }

  [[nodiscard]] std::optional<NameId> first() const {
    std::optional<NameId> lowest;
    for_each([&lowest](NameId name) { lowest = lowest.value_or(name); });
    return lowest;
  }

  /// In ascending order.
  template <class Visit>
  void for_each(Visit visit) const {
    for (std::size_t i = first_; i < end(); ++i) {
      for (std::uint64_t bits = word(i); bits != 0; bits &= bits - 1) {
        visit(static_cast<NameId>(i * kBits + static_cast<unsigned>(std::countr_zero(bits))));
      }
    }
  }

 private:
  static constexpr std::size_t kBits = 64;

  [[nodiscard]] std::size_t end() const { return first_ + words_.size(); }
  [[nodiscard]] std::uint64_t word(std::size_t i) const {
    return i >= first_ && i < end() ? words_[i - first_] : 0;
  }

  std::size_t first_ = 0;
  std::vector<std::uint64_t> words_;
};

}  // namespace lexkb
