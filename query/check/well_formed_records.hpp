#pragma once

#include "kb/records/record.hpp"

namespace lexkb {

/// Throws Error, without a place, for a record that is wrong whatever the other sections say.
/// Import refuses such a record, and `check` finds one that was made in SQL.
void require_well_formed(const Record& record);

// What it calls, by section. Each is given every whole record of its section.
void require_well_formed_sounds(const Record& record);
void require_well_formed_dictionary(const Record& record);
void require_well_formed_correspondence(const Record& record);
void require_well_formed_tag(const Record& record);

}  // namespace lexkb
