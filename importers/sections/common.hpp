// What the sections have in common: the language, flags, pairs and label dictionaries.
#pragma once

#include "importers/import_job.hpp"
#include "importers/xml/xml_reader.hpp"
#include "importers/xml/xml_writer.hpp"

namespace lexkb {

void read_language(ImportJob& job, const Element& root);

/// Reads a section: its language and dictionaries here, and each other record through `record`.
void read_section(ImportJob& job, TextReader& file, Section section,
                  const std::function<void(const Element&)>& record);

/// Opens a section's root, and closes it after the section's dictionaries.
void begin_section(XmlWriter& xml, Stores& stores, const char* root,
                   const char* language_attribute);
void end_section(XmlWriter& xml, Stores& stores, Section section);

AttributeFlags read_attribute_flags(const Element& attribute);
ValueFlags read_value_flags(const Element& value);
void write_flags(XmlWriter& xml, const AttributeFlags& flags);
void write_flags(XmlWriter& xml, const ValueFlags& flags);

inline bool read_indexed(const Element& attribute) {
  return attribute.choice("indexed", kYesNo, true);
}
inline void write_indexed(XmlWriter& xml, bool indexed) {
  xml.attribute_if_any("indexed", indexed ? "" : "no");
}

/// Takes the `<attribute>` and `<value>` elements off the front of `parts`.
std::vector<Pair> take_pairs(std::span<const Element>& parts);

}  // namespace lexkb
