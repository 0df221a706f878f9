// The entries of XMG's lemma and morph files.
#pragma once

#include "importers/xml/element.hpp"
#include "kb/records/record.hpp"

namespace lexkb::xmg {

/// One <anchor> of a <lemma>, as a record of `tag_lemmas`.
Record read_anchor(const Element& lemma, const Element& anchor);

/// One <lemmaref> of a <morph>, as a record of `tag_forms`.
Record read_reading(const Element& morph, const Element& reference);

}  // namespace lexkb::xmg
