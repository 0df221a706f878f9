#pragma once

#include "importers/import_job.hpp"
#include "query/editing/form_list.hpp"

namespace lexkb {

/// Stores the entries of a file that has been read to its end, but for those that the knowledge
/// base has already, and with `replace` removes what the file's earlier version gave.
/// Returns the id of the source.
RowId store_lexicon(ImportJob& job, const TextReader& file, std::vector<Draft> drafts);

}  // namespace lexkb
