#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>

namespace lexkb {

/// Case and equivalents of the letters below U+0300, in one small table. Most words that lookup
/// does not find are capitalised or are punctuation, and this settles them without Unicode's own
/// tables.
class LatinLetters {
 public:
  using Buffer = std::array<char, 64>;

  explicit LatinLetters(std::span<const std::u32string> equivalents);

  [[nodiscard]] bool may_have_equivalent(char32_t letter) const {
    return letter >= kEnd || lower_[letter] == kUnsettled;
  }

  /// The word in lower case, or empty if it is so already. Nothing if it has a letter that is not
  /// in the table or has equivalents, and so may have other spellings too.
  [[nodiscard]] std::optional<std::string_view> only_respelling(std::string_view word,
                                                                Buffer& buffer) const {
    if (word.size() > buffer.size()) return std::nullopt;
    unsigned changed = 0;
    for (std::size_t i = 0; i < word.size(); ++i) {
      unsigned letter = static_cast<unsigned char>(word[i]);
      if (letter >= 0x80) {
        const unsigned next = i + 1 < word.size() ? static_cast<unsigned char>(word[i + 1]) : 0;
        if (letter < 0xc2 || letter > 0xcb || (next & 0xc0U) != 0x80) return std::nullopt;
        letter = ((letter & 0x1fU) << 6U) | (next & 0x3fU);
        buffer[i++] = static_cast<char>(0xc0U | (lower_[letter] >> 6U));
      }
      const unsigned lower = lower_[letter];
      if (lower == kUnsettled) return std::nullopt;
      buffer[i] = static_cast<char>(letter < 0x80 ? lower : 0x80U | (lower & 0x3fU));
      changed |= lower ^ letter;
    }
    return std::string_view(buffer.data(), changed != 0 ? word.size() : 0);
  }

 private:
  static constexpr char32_t kEnd = 0x300;
  static constexpr std::uint16_t kUnsettled = 0;

  std::array<std::uint16_t, kEnd> lower_{};
};

}  // namespace lexkb
