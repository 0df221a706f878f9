#pragma once

#include <functional>

#include "importers/xml/element.hpp"

namespace lexkb {

/// The name of the root element, or nothing if the text does not begin as XML does.
std::string_view xml_root_name(std::string_view head);

struct XmlHandlers {
  /// Called at the start of each element outside a record, the root too, with its attributes alone.
  /// True streams its children one by one; false makes it a record, which is read whole.
  std::function<bool(const Element&, std::size_t depth)> enter;
  std::function<void(const Element&)> record;
};

/// Reads a document a record at a time, so that memory does not grow with it. Entities of an
/// internal DTD are expanded, within bounds; nothing outside the file is ever read.
void read_xml(TextReader& file, const XmlHandlers& handlers);

/// For a document whose records are the children of its root.
void read_xml_records(TextReader& file, const std::function<void(const Element&)>& root,
                      const std::function<void(const Element&)>& record);

}  // namespace lexkb
