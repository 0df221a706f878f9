// The tables that lead from a word to its lemmas and cells.
#pragma once

#include "kb/index/lemma_tables.hpp"

namespace lexkb {

struct SearchTables {
  std::vector<layout::Bucket> words;  ///< Short forms, and the roots of the others.
  std::vector<layout::Bucket> cells;
  std::vector<std::uint32_t> root_filter;
  std::vector<layout::TinySlot> tiny_words;
};

SearchTables search_tables_of(const LemmaTables& tables);

}  // namespace lexkb
