// CoNLL-U, the format of Universal Dependencies.
#pragma once

#include "importers/formats.hpp"

namespace lexkb {

bool is_conllu(std::string_view head);
void read_conllu(ImportJob& job, TextReader& file);

}  // namespace lexkb
