#pragma once

#include "query/sounds/sound_model.hpp"

namespace lexkb {

/// Runs the phonetic transformations of the entry's rule. One that cannot apply is left out, and
/// `complain` gets the cause.
std::vector<TransformedSound> transform_sounds(
    const SoundModel& model, const EntryRecord& entry,
    const std::function<void(const std::string&)>& complain);

/// Brings the derived sounds of a working file up to date. Call it before the index forgets which
/// lemmas are stale.
void update_sounds(Stores& stores);

}  // namespace lexkb
