#pragma once

#include "importers/xml/element.hpp"
#include "kb/records/record.hpp"

namespace lexkb::xmg {

/// An <entry> that has a tree, as a record of `elementary_trees` with this name.
Record read_entry(const Element& entry, const std::string& name);

}  // namespace lexkb::xmg
