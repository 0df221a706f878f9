#include "query/fs/quoting.hpp"

#include <charconv>

#include "kb/text/unicode.hpp"

namespace lexkb::fs {
namespace {

constexpr std::string_view kEscapedCharacters = "\t\n\r\\'\"";
constexpr std::string_view kEscapeLetters = "tnr\\'\"";

/// The scanner is at a backslash.
char32_t read_escape(Scanner& scanner) {
  const std::size_t start = scanner.offset();
  const std::string_view rest = scanner.rest().substr(1);
  const char kind = rest.empty() ? ' ' : rest.front();
  if (const std::size_t known = kEscapeLetters.find(kind); known != std::string_view::npos) {
    scanner.seek(start + 2);
    return static_cast<char32_t>(kEscapedCharacters[known]);
  }
  const std::size_t digits = kind == 'x' ? 2 : kind == 'u' ? 4 : kind == 'U' ? 8 : 0;
  if (digits == 0 || rest.size() <= digits)
    scanner.fail_at(start, R"(this is no escape; write a backslash as \\)");
  std::uint32_t code = 0;
  const char* end = rest.data() + 1 + digits;
  if (std::from_chars(rest.data() + 1, end, code, 16).ptr != end || code == 0 || code > 0x10ffff ||
      (code >= 0xd800 && code <= 0xdfff))
    scanner.fail_at(start, "this escape stands for no letter");
  scanner.seek(start + 2 + digits);
  return code;
}

}  // namespace

std::string read_quoted(Scanner& scanner) {
  const std::string stops{scanner.peek(), '\\', '\n'};
  const std::size_t opening = scanner.offset();
  scanner.seek(opening + 1);
  std::string text(scanner.take_until(stops));
  while (scanner.rest().starts_with('\\')) {
    append_letter(text, read_escape(scanner));
    text += scanner.take_until(stops);
  }
  if (!scanner.rest().starts_with(stops.front()))
    scanner.fail_at(opening, "this quote is not closed on its line");
  scanner.seek(scanner.offset() + 1);
  return text;
}

std::string in_single_quotes(std::string_view word) {
  constexpr std::string_view kHexDigits = "0123456789abcdef";
  std::string text = "'";
  for (const char c : word) {
    const auto code = static_cast<unsigned char>(c);
    if (const std::size_t known = kEscapedCharacters.find(c); known != text.npos && c != '"') {
      text += {'\\', kEscapeLetters[known]};
    } else if (code < ' ' || code == 0x7f) {
      text += {'\\', 'x', kHexDigits[code / 16U], kHexDigits[code % 16U]};
    } else {
      text += c;
    }
  }
  return text + '\'';
}

}  // namespace lexkb::fs
