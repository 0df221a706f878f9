#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "lexkb/error.hpp"

namespace lexkb {

/// A syntax error. `what()` shows the place; a reader of files catches it to add the file's name.
class SyntaxError : public Error {
 public:
  SyntaxError(std::string_view text, std::size_t offset, const std::string& cause);

  [[nodiscard]] std::size_t offset() const { return offset_; }
  [[nodiscard]] const char* cause() const { return cause_.what(); }

 private:
  std::size_t offset_;
  Error cause_;  // An exception's members must copy without throwing, which a string cannot.
};

/// The line around `offset`, indented, with a caret below that place.
std::string point_at(std::string_view text, std::size_t offset);

/// A place in a text, for recursive descent. White space between tokens is skipped.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  /// The next character that is not white space, or NUL at the end.
  char peek();
  bool at_end();

  /// Consumes `token` if it comes next.
  bool accept(std::string_view token);
  void expect(std::string_view token);

  /// The text up to the next of `stops`, or to the end.
  std::string_view take_until(std::string_view stops);

  /// The text between a pair of `mark`, which comes next, with backslash escapes resolved.
  std::string take_quoted(char mark);

  [[nodiscard]] std::string_view rest() const { return text_.substr(offset_); }
  [[nodiscard]] std::size_t offset() const { return offset_; }
  void seek(std::size_t offset) { offset_ = offset; }

  [[noreturn]] void fail_at(std::size_t offset, const std::string& cause) const;

  /// Throws "expected `what`, found …" at the next token.
  [[noreturn]] void fail_expecting(std::string_view what);

 private:
  std::string_view text_;
  std::size_t offset_ = 0;
};

}  // namespace lexkb
