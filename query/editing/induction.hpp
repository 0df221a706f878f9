// From forms back to rules.
#pragma once

#include "kb/lexicon/entry.hpp"

namespace lexkb {

/// Operations that make `form` from `lemma`. A prefix is counted from the beginning and all else
/// from the end, so that words of different lengths that change alike get the same operations.
std::vector<Operation> induce_operations(std::string_view lemma, std::string_view form);

/// What an inflection must add to the fixed pairs to give these features, if anything can.
std::optional<Avt> inflected_part(const Avt& fixed, const Avt& features);

/// The entry, changed so that it stands for exactly these forms, of which there is at least one.
/// A rule that is made for it has its content name, and is not stored yet.
EntryRecord with_own_rule(EntryRecord entry, std::span<const InflectedForm> forms);

/// Whether the two are the same but for their order.
bool same_forms(std::span<const InflectedForm> left, std::span<const InflectedForm> right);

/// Whether the entry's rule and supplements give exactly these forms. A rule that fails does not.
bool stands_for(Inflector& inflector, const EntryRecord& entry,
                std::span<const InflectedForm> forms);

}  // namespace lexkb
