// A sentence as every parser takes it.
#pragma once

#include <span>
#include <string>
#include <vector>

namespace lexkb {

/// In NFC. Throws Error if there are more than the limit.
std::vector<std::string> normal_tokens(std::span<const std::string> tokens);

/// A sentence's first token, and the word of which it may be the capitalised form.
std::vector<std::string> spellings_at_beginning(const std::string& token);

}  // namespace lexkb
