// Where a word has capital letters.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lexkb {

enum class Capitals : std::uint8_t { kNone, kFirst, kAll, kSome };

/// A word whose only letter is a capital is kFirst.
Capitals capitals_of(std::string_view word);

/// Adds capitals for kFirst and kAll. It takes none away, so a name keeps its own.
std::string with_capitals(std::string_view word, Capitals capitals);

/// For codes and tags: changes a to z only.
std::string ascii_upper(std::string_view text);

}  // namespace lexkb
