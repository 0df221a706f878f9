#include "query/sounds/liang.hpp"

#include <algorithm>
#include <utility>

#include "kb/limits.hpp"
#include "kb/text/capitals.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

constexpr char32_t kBreak = 0x110000;  // No text has it.

bool is_digit_letter(char32_t letter) { return letter >= U'0' && letter <= U'9'; }

LiangPattern::Change read_change(std::string_view text, std::u32string_view letters) {
  const std::vector<std::string_view> fields = split(text, ',');
  std::optional<std::uint32_t> start = 1;
  std::optional<std::size_t> cut =
      letters.size() - static_cast<std::size_t>(std::ranges::count(letters, U'.'));
  if (fields.size() > 1) {
    start = parse_number(trim(fields[1]));
    cut = fields.size() > 2 ? parse_number(trim(fields[2])) : std::nullopt;
  }
  if (!start || !cut)
    fail("after its /, a pattern has a change, a start and a length, such as /sz=,2,1");
  return {to_letters(fields[0]),
          static_cast<std::ptrdiff_t>(*start) - (letters.starts_with(U'.') ? 0 : 1), *cut};
}

std::u32string dotted_lower(std::u32string_view word) {
  std::u32string dotted = U".";
  for (const char32_t letter : word) dotted += lower_letter(letter);
  if (word.size() > 1 && word.back() == U'Σ') dotted.back() = U'ς';
  return dotted += U'.';
}

}  // namespace

LiangPattern::LiangPattern(std::string_view text) {
  if (text.size() > limits::kWordBytes)
    fail("a pattern has at most ", limits::kWordBytes, " bytes");
  const std::size_t slash = text.find('=') == std::string_view::npos ? text.size() : text.find('/');
  const std::u32string written = to_letters(text.substr(0, slash));
  // A digit that follows another stands for the next gap, as Pyphen has it.
  for (std::size_t i = 0; i < written.size();) {
    digits.push_back(is_digit_letter(written[i]) ? static_cast<std::uint8_t>(written[i++] - U'0')
                                                 : std::uint8_t{0});
    if (i < written.size() && !is_digit_letter(written[i])) letters += written[i++];
  }
  if (slash < text.size()) change = read_change(text.substr(slash + 1), letters);
}

bool LiangPattern::says_nothing() const {
  return letters.empty() || std::ranges::count(digits, 0) == std::ssize(digits);
}

void LiangPatterns::add(LiangPattern pattern) {
  if (pattern.says_nothing()) return;
  longest_ = std::max(longest_, pattern.letters.size());
  std::u32string letters = pattern.letters;
  patterns_.insert_or_assign(std::move(letters), std::move(pattern));
}

std::vector<LiangPatterns::Gap> LiangPatterns::gaps_of(std::u32string_view dotted) const {
  std::vector<Gap> gaps(dotted.size() + 1);
  for (std::size_t at = 0; at + 1 < dotted.size(); ++at) {
    for (std::size_t size = 1; size <= std::min(longest_, dotted.size() - at); ++size) {
      const auto found = patterns_.find(dotted.substr(at, size));
      if (found == patterns_.end()) continue;
      const std::vector<std::uint8_t>& digits = found->second.digits;
      for (std::size_t i = 0; i < digits.size() && at + i < gaps.size(); ++i) {
        if (digits[i] >= gaps[at + i].digit) gaps[at + i] = {digits[i], &found->second, at};
      }
    }
  }
  return gaps;
}

Syllables LiangPatterns::divide(std::u32string_view word, std::size_t left,
                                std::size_t right) const {
  const std::vector<Gap> gaps = gaps_of(dotted_lower(word));
  std::u32string marked(word);
  // From the end, so that the offsets still to come stay true.
  for (std::size_t at = word.size() - std::min(right, word.size()); at >= left && at > 0; --at) {
    const Gap& gap = gaps[at + 1];
    if (gap.digit % 2 == 0) continue;
    const std::optional<LiangPattern::Change>& change = gap.pattern->change;
    if (!change) {
      marked.insert(std::min(at, marked.size()), 1, kBreak);
      continue;
    }
    const bool is_upper = capitals_of(to_utf8(word)) == Capitals::kAll;
    std::u32string text =
        is_upper ? to_letters(with_capitals(to_utf8(change->text), Capitals::kAll)) : change->text;
    std::ranges::replace(text, U'=', kBreak);
    const std::ptrdiff_t start = std::clamp<std::ptrdiff_t>(
        static_cast<std::ptrdiff_t>(gap.pattern_at) - 1 + change->start, 0, std::ssize(marked));
    marked.replace(static_cast<std::size_t>(start), change->cut, text);
  }
  Syllables parts(1);
  for (const char32_t letter : marked) {
    if (letter == kBreak) {
      parts.emplace_back();
    } else {
      append_letter(parts.back(), letter);
    }
  }
  return parts;
}

}  // namespace lexkb
