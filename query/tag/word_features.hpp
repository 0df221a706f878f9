// The feature structures of a tree grammar's lemmas and forms.
#pragma once

#include "kb/records/record.hpp"
#include "query/fs/workspace.hpp"

namespace lexkb::tag {

/// A record of `tag_lemmas`. The roots of its graph: the filter, then each equation's top and
/// bottom. Throws RecordError if one cannot be read.
fs::Graph read_lemma_features(const Record& lemma, const fs::Types& types);

/// A record of `tag_forms`. The roots: category, top and bottom.
fs::Graph read_form_features(const Record& form, const fs::Types& types);

}  // namespace lexkb::tag
