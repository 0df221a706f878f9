// form⇥lemma⇥tree, a line for each analysis.
#pragma once

#include "importers/formats.hpp"

namespace lexkb {

bool is_tsv(std::string_view head);
void read_tsv(ImportJob& job, TextReader& file);
void write_tsv(const KnowledgeBase& kb, std::ostream& out);

}  // namespace lexkb
