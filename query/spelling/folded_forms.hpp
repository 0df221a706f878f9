#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace lexkb {

class Snapshot;

/// The forms that can be looked up, by their keys: see `fold`. They are kept as stems and shared
/// sets of endings, so the size grows with the lemmas and not with the forms.
class FoldedForms {
 public:
  struct Ending {
    std::u32string key;
    std::string text;
  };

  struct Stem {
    std::u32string key;
    std::string text;
    std::uint32_t ending_set = 0;
  };

  explicit FoldedForms(const Snapshot& snapshot);
  FoldedForms(const FoldedForms&) = delete;
  FoldedForms& operator=(const FoldedForms&) = delete;

  /// The different forms with this key, in the order of their bytes.
  [[nodiscard]] std::vector<std::string> spellings(std::u32string_view key) const;

  /// The stems, and the endings of each set, are in the order of their keys.
  [[nodiscard]] std::span<const Stem> stems() const { return stems_; }
  [[nodiscard]] std::span<const std::vector<Ending>> ending_sets() const { return ending_sets_; }

 private:
  class Builder;

  std::vector<Stem> stems_;
  std::vector<std::vector<Ending>> ending_sets_;
  std::unordered_map<std::u32string_view, std::span<const Stem>> stems_by_key_;
  std::size_t longest_stem_ = 0;
};

}  // namespace lexkb
