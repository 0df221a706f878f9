#include "query/annotation/sentence_splitter.hpp"

#include <algorithm>
#include <iterator>

#include "kb/limits.hpp"
#include "kb/text/letter_kind.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

/// Scripts that write no spaces have stops of their own.
constexpr std::u32string_view kWideStops = U"。！？";
constexpr std::u32string_view kStops = U".!?…؟۔।॥։׃።。！？";

bool begins_with_any(std::string_view form, std::u32string_view letters) {
  return letters.find(pop_letter(form)) != std::u32string_view::npos;
}

/// How many of the first bytes are visible ASCII, which needs no decoding.
std::size_t plain_size(std::string_view text) {
  const auto is_plain = [](char byte) { return byte > ' ' && byte < '\x7f'; };
  return static_cast<std::size_t>(std::ranges::find_if_not(text, is_plain) - text.begin());
}

/// How many of the last bytes begin a letter that is not whole.
std::size_t unfinished_size(std::string_view text) {
  for (std::size_t size = 1; size <= std::min<std::size_t>(3, text.size()); ++size) {
    const auto byte = static_cast<unsigned char>(text[text.size() - size]);
    if (is_continuation(static_cast<char>(byte))) continue;
    const std::size_t needed = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : byte >= 0xc0 ? 2 : 1;
    return needed > size ? size : 0;
  }
  return 0;
}

}  // namespace

void SentenceSplitter::feed(std::string_view piece, const Annotator::Visit& visit) {
  std::string joined;
  if (!cut_letter_.empty()) piece = joined = cut_letter_.append(piece);
  const std::size_t whole = piece.size() - unfinished_size(piece);
  cut_letter_ = piece.substr(whole);
  take(piece.substr(0, whole), visit);
}

void SentenceSplitter::finish(const Annotator::Visit& visit) {
  take(cut_letter_, visit);
  cut_letter_.clear();
  take("\n\n", visit);
}

void SentenceSplitter::take(std::string_view text, const Annotator::Visit& visit) {
  while (!text.empty()) {
    const std::size_t plain = plain_size(text.substr(0, limits::kWordBytes - chunk_.size()));
    if (plain > 0) {
      chunk_ += text.substr(0, plain);
      text.remove_prefix(plain);
      after_return_ = false;
      continue;
    }
    const char32_t letter = pop_letter(text);
    const bool is_second_half = letter == '\n' && after_return_;
    after_return_ = letter == '\r';
    if (kind_of(letter) != LetterKind::kSpace) {
      if (chunk_.size() + 4 > limits::kWordBytes) end_chunk(visit);
      append_letter(chunk_, letter);
      continue;
    }
    end_chunk(visit);
    if (!sentence_.tokens.empty()) sentence_.tokens.back().space_after = true;
    if (letter == U'\u2029' || letter == '\f') line_breaks_ += 2;
    if ((letter == '\n' && !is_second_half) || letter == '\r' || letter == U'\u2028')
      ++line_breaks_;
    if (line_breaks_ >= 2 && !sentence_.tokens.empty()) {
      free_full_stop();
      end_sentence(sentence_.tokens.size(), visit);
      sentence_.starts_paragraph = true;
    }
  }
}

void SentenceSplitter::end_chunk(const Annotator::Visit& visit) {
  if (chunk_.empty()) return;
  if (!is_surely_nfc(chunk_)) chunk_ = to_nfc(chunk_);
  for (const std::string_view form : words_.split(chunk_)) add(form, visit);
  chunk_.clear();
  line_breaks_ = 0;
}

void SentenceSplitter::free_full_stop() {
  Token& last = sentence_.tokens.back();
  if (!words_.hides_full_stop(last.form)) return;
  last.form.pop_back();
  last.space_after = false;
  sentence_.tokens.push_back({"."});
  end_ = sentence_.tokens.size();
}

bool SentenceSplitter::ends_before(std::string_view word) const {
  const std::vector<Token>& tokens = sentence_.tokens;
  const Token& last = tokens[*end_ - 1];
  if (!last.space_after) return begins_with_any(last.form, kWideStops) || is_capitalised(word);
  const bool is_list_number = *end_ == 2 && first_kind(tokens[0].form) == LetterKind::kDigit;
  if (is_list_number) return false;
  // A dot after a shorter word may be that of an unknown abbreviation.
  constexpr std::size_t kLongWord = 7;
  if (last.form == "." && *end_ > 1 && count_letters(tokens[*end_ - 2].form) >= kLongWord)
    return true;
  // One who begins a sentence in lower case will begin the next one so.
  return first_kind(word) != LetterKind::kLower || first_kind(tokens[0].form) == LetterKind::kLower;
}

void SentenceSplitter::add(std::string_view form, const Annotator::Visit& visit) {
  std::vector<Token>& tokens = sentence_.tokens;
  if (tokens.size() >= limits::kSentenceTokens) end_sentence(end_.value_or(tokens.size()), visit);
  const LetterKind kind = first_kind(form);
  const bool may_open = kind == LetterKind::kUpper || begins_with_any(form, U"„“«\"¿¡");
  if (may_open && !tokens.empty() && tokens.back().space_after) free_full_stop();

  if (is_letter_or_digit(kind)) {
    if (end_ && ends_before(form)) end_sentence(*end_, visit);
    end_.reset();
  } else if (begins_with_any(form, kStops)) {
    end_ = tokens.size() + 1;
  } else if (begins_with_any(form, U",;:")) {
    end_.reset();
  } else if (end_ == tokens.size()) {
    const bool is_spaced_quote = form == "»" && line_breaks_ == 0;
    const bool is_wide = begins_with_any(tokens.back().form, kWideStops);
    if (is_spaced_quote || (is_wide ? kind == LetterKind::kClosing : !tokens.back().space_after))
      end_ = tokens.size() + 1;
  }
  tokens.push_back({std::string(form), false});
}

void SentenceSplitter::end_sentence(std::size_t end, const Annotator::Visit& visit) {
  std::vector<Token>& tokens = sentence_.tokens;
  const auto rest = tokens.begin() + static_cast<std::ptrdiff_t>(end);
  Sentence whole{{std::make_move_iterator(tokens.begin()), std::make_move_iterator(rest)},
                 sentence_.starts_paragraph};
  tokens.erase(tokens.begin(), rest);
  sentence_.starts_paragraph = false;
  end_.reset();
  visit(whole);
}

}  // namespace lexkb
