// The hyph_*.dic files of LibreOffice and libhyphen: an encoding, and then a Liang pattern a line.
#pragma once

#include "importers/formats.hpp"

namespace lexkb {

bool is_hyphenation(std::string_view head);
void read_hyphenation(ImportJob& job, TextReader& file);

}  // namespace lexkb
