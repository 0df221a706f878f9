// Apertium's dictionaries, and the lists that lt-expand and lt-paradigm print.
#pragma once

#include "importers/formats.hpp"

namespace lexkb {

bool is_dix(std::string_view head);
void read_dix(ImportJob& job, TextReader& file);
bool is_bilingual_dix(std::string_view head);
void read_bilingual_dix(ImportJob& job, TextReader& file);
bool is_apertium_list(std::string_view head);
void read_apertium_list(ImportJob& job, TextReader& file);
void write_apertium(const KnowledgeBase& kb, std::ostream& out);

}  // namespace lexkb
