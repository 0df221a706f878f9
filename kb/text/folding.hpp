// Text without case and diacritics, as it is compared when the spelling is not to be trusted.
#pragma once

#include <string>
#include <string_view>

namespace lexkb {

/// Appends what is left of the letter: nothing of a mark, `l` of `Ł`, `ss` of `ß`.
void append_folded(std::u32string& key, char32_t letter);

/// It goes letter by letter, so the key of a form is its stem's key followed by its ending's.
std::u32string fold(std::string_view text);

}  // namespace lexkb
