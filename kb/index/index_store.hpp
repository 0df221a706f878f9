// The lookup index in its file: when it can be trusted, and when it is written again.
#pragma once

#include "kb/index/index.hpp"
#include "kb/stores/stores.hpp"

namespace lexkb {

/// Null if the file has no index that can be trusted about the lemmas that are not stale.
std::unique_ptr<Index> load_index(Stores& stores);

std::vector<std::string> stale_lemmas(Stores& stores);

/// If not, any table may have been edited unnoticed, and a writer derives all that it can anew.
bool has_trusted_index(Stores& stores);

/// Whether opening the file reads the index and next to nothing else.
bool is_index_current(Stores& stores);

/// Ends a write. A few changed lemmas are only noted as stale; many cause a new index.
void update_index(Stores& stores);

void rebuild_index(Stores& stores);
void save_index(Database& database, std::span<const std::byte> bytes);

}  // namespace lexkb
