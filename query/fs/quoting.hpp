// Text in quotes, with the escapes that Python, and so NLTK, writes.
#pragma once

#include "kb/text/scanner.hpp"

namespace lexkb::fs {

/// The scanner is at a quote of either kind. Any other escape is refused, not guessed at.
std::string read_quoted(Scanner& scanner);

std::string in_single_quotes(std::string_view word);

}  // namespace lexkb::fs
