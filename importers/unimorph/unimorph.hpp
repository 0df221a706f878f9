// UniMorph: lemma⇥form⇥tags.
#pragma once

#include "importers/formats.hpp"

namespace lexkb {

bool is_unimorph(std::string_view head);
void read_unimorph(ImportJob& job, TextReader& file);
void write_unimorph(const KnowledgeBase& kb, std::ostream& out);

}  // namespace lexkb
