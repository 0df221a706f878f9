#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>

namespace lexkb {

/// Says at a glance whether a word can have another spelling at all. Most unknown ones cannot.
class RespellingClues {
 public:
  static constexpr unsigned kCapital = 1;  ///< Of ASCII.
  static constexpr unsigned kOther =
      2;  ///< Perhaps a mark, another capital or an equivalent letter.

  explicit RespellingClues(std::span<const std::u32string> equivalents) {
    for (std::size_t byte = 0x80; byte < clues_.size(); ++byte) clues_.at(byte) = kOther;
    for (char c = 'A'; c <= 'Z'; ++c) clues_.at(static_cast<std::size_t>(c)) = kCapital;
    for (const std::u32string& group : equivalents) {
      for (const char32_t letter : group) {
        if (letter >= 0x80) continue;
        clues_.at(letter) = kOther;
        if (letter >= 'a' && letter <= 'z') clues_.at(letter - 'a' + 'A') = kOther;
      }
    }
  }

  [[nodiscard]] unsigned of(char byte) const { return clues_[static_cast<unsigned char>(byte)]; }

  [[nodiscard]] unsigned of(std::string_view word) const {
    unsigned all = 0;
    for (const char byte : word) all |= of(byte);
    return all;
  }

 private:
  std::array<std::uint8_t, 256> clues_{};
};

}  // namespace lexkb
