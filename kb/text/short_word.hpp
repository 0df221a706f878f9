#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "kb/limits.hpp"

namespace lexkb {

/// A word as letters, held on the stack, for respelling it without allocating.
class ShortWord {
 public:
  /// Takes the text in NFC. One that is not UTF-8, or is too long, gives no word of any lexicon.
  explicit ShortWord(std::string_view text);

  [[nodiscard]] std::span<std::int32_t> letters() { return {letters_.data(), size_}; }

  /// Says whether any letter changed.
  bool make_lower();

  /// Valid until the next call.
  std::string_view text();

 private:
  // Room for a word of the greatest length, with every byte of it a letter, and decomposed.
  static constexpr std::size_t kCapacity = 2 * limits::kWordBytes;

  std::array<std::int32_t, kCapacity> letters_;
  std::array<char, 4 * kCapacity> bytes_;
  std::size_t size_ = 0;
};

}  // namespace lexkb
