// A spreadsheet's table, whose header names the form, the lemma and the attributes.
#pragma once

#include "importers/formats.hpp"

namespace lexkb {

bool is_csv(std::string_view head);
void read_csv(ImportJob& job, TextReader& file);
void write_csv(const KnowledgeBase& kb, std::ostream& out);

}  // namespace lexkb
