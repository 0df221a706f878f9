#include "kb/text/short_word.hpp"

#include <algorithm>

#include "kb/text/unicode.hpp"
#include "kb/text/utf8proc_calls.hpp"

namespace lexkb {

// NOLINTNEXTLINE(*-member-init): clearing the arrays would cost more than a lookup
ShortWord::ShortWord(std::string_view text) {
  if (text.size() > bytes_.size()) return;
  if (is_surely_nfc(text) && text.size() <= letters_.size()) {
    while (!text.empty()) letters_[size_++] = static_cast<std::int32_t>(pop_letter(text));
    return;
  }
  utf8proc_ssize_t size = utf8proc_decompose(bytes_of(text), std::ssize(text), letters_.data(),
                                             std::ssize(letters_), kToNfc);
  if (size < 0 || size > std::ssize(letters_)) return;
  size = utf8proc_normalize_utf32(letters_.data(), size, kToNfc);
  size_ = static_cast<std::size_t>(size);
}

bool ShortWord::make_lower() {
  constexpr std::int32_t kCapitalSigma = U'Σ';
  constexpr std::int32_t kFirstMark = 0x300;
  const bool final_sigma = size_ > 1 && letters().back() == kCapitalSigma;
  bool changed = false;
  for (std::int32_t& letter : letters()) {
    const bool is_small_ascii = letter >= 'a' && letter <= 'z';
    const std::int32_t lower = is_small_ascii ? letter : utf8proc_tolower(letter);
    changed |= lower != letter;
    letter = lower;
  }
  if (final_sigma) letters().back() = U'ς';
  if (changed && std::ranges::max(letters()) >= kFirstMark) {
    // Some small letters compose with a mark that their capitals do not.
    size_ = static_cast<std::size_t>(
        utf8proc_normalize_utf32(letters_.data(), std::ssize(letters()), kToNfc));
  }
  return changed;
}

std::string_view ShortWord::text() {
  auto* const first = reinterpret_cast<utf8proc_uint8_t*>(bytes_.data());
  utf8proc_uint8_t* end = first;
  for (const std::int32_t letter : letters()) {
    *end = static_cast<utf8proc_uint8_t>(letter);
    end += letter < 0x80 ? 1 : utf8proc_encode_char(letter, end);
  }
  return {bytes_.data(), static_cast<std::size_t>(end - first)};
}

}  // namespace lexkb
