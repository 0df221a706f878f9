// Questions about whole paradigms, and about all the readings of a word.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "lexkb/analysis.hpp"
#include "lexkb/knowledge_base.hpp"

namespace lexkb {

/// The cells that the configurator allows an entry, and that none of its forms fills.
struct Gap {
  Entry entry;
  Avt missing;
};

/// For the entries of one lemma, or for all; those without gaps are left out. A cell has the
/// entry's fixed attributes and those that inflect, and a form fills each cell that contains one of
/// its ECs. Throws Error if there is no configurator, or no such lemma.
LEXKB_API std::vector<Gap> find_gaps(const KnowledgeBase& kb, std::string_view lemma);
LEXKB_API std::vector<Gap> find_gaps(const KnowledgeBase& kb);

/// A beginning that forms of an entry share.
struct Root {
  std::string text;
  std::vector<std::string> forms;
};

/// The forms of an entry that begin with the same `min_length` letters have one root: the longest
/// beginning that they share. 0 stands for the knowledge base's own minimum.
LEXKB_API std::vector<Root> find_roots(const KnowledgeBase& kb, std::string_view lemma,
                                       std::size_t min_length = 0);

struct MergedAnalysis {
  std::string lemma;
  Avt features;
};

/// Unites the analyses of each lemma into one tree. Those without an attribute in common have no
/// such tree, and stay apart.
LEXKB_API std::vector<MergedAnalysis> merge(std::span<const Analysis> analyses);

}  // namespace lexkb
