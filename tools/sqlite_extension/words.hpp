// Finding the words of a text in any script, and spelling them for comparison.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lexkb::sql {

/// Takes the next word off the text, with those that hyphens or apostrophes join to it: `într-o`
/// gives two views into the text. Gives none at the end. A word is letters, digits and their marks;
/// anything else parts words, invalid UTF-8 included.
std::vector<std::string_view> pop_compound(std::string_view& text);

/// Composed and without case, with plain hyphens and apostrophes, and nothing invisible.
std::string folded(std::string_view word);

std::string capitalized(std::string_view word);

}  // namespace lexkb::sql
