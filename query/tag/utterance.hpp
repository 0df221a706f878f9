// From the drafts of the sentence's head to its words.
#pragma once

#include "query/tag/drafts.hpp"

namespace lexkb::tag {

/// The words with which the sentence begins, whichever draft and forms it comes to have.
std::vector<std::string> settled_words(const fs::Types& types, const std::vector<Draft>& drafts);

/// The first sentence of finished drafts whose forms all agree; nothing if there is none.
std::optional<std::vector<std::string>> first_sentence(const fs::Types& types,
                                                       const std::vector<Draft>& drafts);

}  // namespace lexkb::tag
