#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lexkb {

/// ISO 639's code for a language that nobody has named. Any other takes its place.
inline constexpr std::string_view kUndeterminedLanguage = "und";

/// The three-letter ISO 639 code in lower case: "RUM", "ro" and "ro-RO" all give "ron". A code
/// with no other spelling comes back in lower case. Throws Error if it is no code at all.
std::string canonical_language(std::string_view code);

/// Groups of letters that the language's writers use for one another, before any alphabet section
/// says otherwise. The first letter of a group is the standard one.
std::vector<std::u32string> customary_equivalents(std::string_view language);

}  // namespace lexkb
