#include "kb/text/scanner.hpp"

#include <algorithm>

#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

/// The part of its line that stands before `offset`.
std::string_view line_before(std::string_view text, std::size_t offset) {
  text = text.substr(0, offset);
  return text.substr(text.rfind('\n') + 1);
}

/// A word, or else one mark.
std::string_view next_token(std::string_view text) {
  constexpr std::size_t kLongest = 30;
  const std::size_t end = text.find_first_of(" \t\n\r[](){}<>,:=\"@");
  return first_letters(text.substr(0, end == 0 ? 1 : end), kLongest);
}

std::string describe(std::string_view text, std::size_t offset, const std::string& cause) {
  const auto line = std::ranges::count(text.substr(0, offset), '\n') + 1;
  return concat(line > 1 ? concat("line ", line, ", ") : "", "column ",
                count_letters(line_before(text, offset)) + 1, ": ", cause, '\n',
                point_at(text, offset));
}

}  // namespace

SyntaxError::SyntaxError(std::string_view text, std::size_t offset, const std::string& cause)
    : Error(describe(text, offset, cause)), offset_(offset), cause_(cause) {}

std::string point_at(std::string_view text, std::size_t offset) {
  constexpr std::size_t kReach = 70;
  std::string before(line_before(text, offset));
  if (const std::size_t letters = count_letters(before); letters > kReach) {
    before.replace(0, first_letters(before, letters - kReach).size(), "…");
  }
  const std::string_view after = text.substr(offset, text.find('\n', offset) - offset);
  std::string line = concat(before, first_letters(after, kReach));
  std::ranges::replace_if(
      line, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
  return concat("  ", line, "\n  ", std::string(count_letters(before), ' '), '^');
}

char Scanner::peek() { return at_end() ? '\0' : text_[offset_]; }

bool Scanner::at_end() {
  while (offset_ < text_.size() && is_space(text_[offset_])) ++offset_;
  return offset_ == text_.size();
}

bool Scanner::accept(std::string_view token) {
  if (at_end() || !rest().starts_with(token)) return false;
  offset_ += token.size();
  return true;
}

void Scanner::expect(std::string_view token) {
  if (!accept(token)) fail_expecting(concat('\'', token, '\''));
}

std::string_view Scanner::take_until(std::string_view stops) {
  const std::string_view taken = rest().substr(0, rest().find_first_of(stops));
  offset_ += taken.size();
  return taken;
}

std::string Scanner::take_quoted(char mark) {
  expect({&mark, 1});
  const std::size_t opening = offset_ - 1;
  std::string result;
  for (; offset_ < text_.size() && text_[offset_] != mark; ++offset_) {
    char c = text_[offset_];
    if (c == '\\' && offset_ + 1 < text_.size()) {
      c = text_[++offset_];
      if (const std::size_t control = std::string_view("tnr").find(c); control < 3) {
        c = "\t\n\r"[control];
      }
    }
    result += c;
  }
  if (offset_ == text_.size()) fail_at(opening, "this quote is never closed");
  ++offset_;
  return result;
}

void Scanner::fail_at(std::size_t offset, const std::string& cause) const {
  throw SyntaxError(text_, offset, cause);
}

void Scanner::fail_expecting(std::string_view what) {
  const std::string found = at_end() ? "the end" : concat('\'', next_token(rest()), '\'');
  fail_at(offset_, concat("expected ", what, ", found ", found));
}

}  // namespace lexkb
