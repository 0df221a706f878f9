// The operands and options that several commands share.
#pragma once

#include "lexkb/knowledge_base.hpp"
#include "tools/cli/command.hpp"
#include "tools/cli/show/wording.hpp"
#include "tools/cli/tree_reader.hpp"

namespace lexkb::cli {

inline constexpr Operand kKbOperand{"KB", "The knowledge base"};
inline constexpr Operand kWordsOperand{"WORD", "A word, or - for a word a line from standard input",
                                       Times::kAtLeastOnce};
inline constexpr Operand kLemmasOperand{
    "LEMMA", "A lemma, or - for a lemma a line from standard input", Times::kAtLeastOnce};
inline constexpr Option kWhereOption{"--where", "TREE", "Only the analyses that match this tree"};
inline constexpr Option kLabelsOption{"--labels", "LANGUAGE",
                                      "Show categories to people through this label dictionary"};
inline constexpr Option kLimitOption{"--limit", "N", "At most N; 0 for all"};

/// The value of an option that takes a whole number.
std::optional<std::uint64_t> number_of(const Arguments& arguments, std::string_view option);

/// The value of --limit, or `usual` without it. No limit is the largest number.
std::uint64_t limit_of(const Arguments& arguments, std::uint64_t usual);

/// For the commands that copy a lexicon out: says so if edits made in SQL are not in its forms yet.
KnowledgeBase open_for_copying(const std::string& path);

/// The tree of --where, or `true`.
Avt where_of(const Arguments& arguments, TreeReader trees);

/// Through the dictionary of --labels, if that is given.
Wording wording_of(const Arguments& arguments, const KnowledgeBase& kb);

}  // namespace lexkb::cli
