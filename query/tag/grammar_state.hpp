#pragma once

#include "lexkb/tag.hpp"
#include "query/tag/anchoring.hpp"

namespace lexkb {

struct TagGrammar::State : tag::TreeLexicon {
  using TreeLexicon::TreeLexicon;
};

}  // namespace lexkb
