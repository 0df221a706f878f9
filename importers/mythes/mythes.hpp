// MyThes thesauri, as LibreOffice has them.
#pragma once

#include "importers/formats.hpp"

namespace lexkb {

bool is_mythes(std::string_view head);
void read_mythes(ImportJob& job, TextReader& file);

}  // namespace lexkb
