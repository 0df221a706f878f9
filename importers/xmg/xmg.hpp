// The XML that XMG writes: a grammar, its lemmas, or its morphs.
#pragma once

#include "importers/import_job.hpp"

namespace lexkb {

bool is_xmg(std::string_view head);
void read_xmg(ImportJob& job, TextReader& file);

}  // namespace lexkb
