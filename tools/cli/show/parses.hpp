// Parses, messages and dead ends, in words, JSON and CoNLL-U. Tokens are numbered from 1.
#pragma once

#include "lexkb/annotator.hpp"
#include "lexkb/grammar.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {

/// `1-2 "ploi calde", after 3 "și"`.
std::string words_concerned(const Message& message, const Sentence& sentence);

/// The text, and then the words in brackets.
std::string describe_message(const Message& message, const Sentence& sentence);

/// Why a sentence has no parse: how far it got and what was expected, or else that a rule said KO.
std::string describe_dead_end(const std::optional<DeadEnd>& dead_end, const Sentence& sentence);

Json parse_json(const Parse& parse, const Sentence& sentence);
Json messages_json(std::span<const Message> messages);
Json dead_end_json(const DeadEnd& dead_end);

/// The rows of the words. Without a tree, only their numbers and forms are filled in.
void write_conllu_rows(const Sentence& sentence, const DependencyTree* tree, Output& out);

}  // namespace lexkb::cli
