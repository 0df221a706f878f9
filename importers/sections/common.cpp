#include "importers/sections/common.hpp"

#include "kb/text/capitals.hpp"
#include "kb/text/language.hpp"

namespace lexkb {
namespace {

/// The DTDs spell some attributes in two ways.
std::string either(const Element& element, std::string_view one, std::string_view other) {
  element.allow_attributes({one, other});
  return element.find(other) ? element.required(other) : element.required(one);
}

Label read_label(const Element& element) {
  if (element.name != "label") element.fail_unexpected("<label>");
  element.allow_attributes({});
  Label label;
  for (const Element& part : element.parts()) {
    if (part.name == "name" && label.name.empty()) {
      label.name = part.text_as_name();
    } else if (part.name == "translation" && label.translation.empty()) {
      label.translation = trim(part.text());
    } else if (part.name == "abbreviation" && label.abbreviation.empty()) {
      label.abbreviation = trim(part.text());
    } else {
      part.fail_unexpected("one each of <name>, <translation> and <abbreviation>");
    }
  }
  if (label.name.empty()) element.fail("<label> needs a <name>");
  return label;
}

void read_dictionary(ImportJob& job, Section section, const Element& dictionary) {
  const std::string language =
      canonical_language(either(dictionary, "usingLanguage", "using_language"));
  for (const Element& element : dictionary.parts()) {
    const Label label = read_label(element);
    if (!job.stores().categories.save_label(section, language, label, job.options().replace)) {
      element.fail(concat(quote(label.name), " has another label in ", language,
                          " already; --replace takes this one"));
    }
  }
}

}  // namespace

void read_language(ImportJob& job, const Element& root) {
  job.declare_language(either(root, "sourceLanguage", "source_language"));
}

void read_section(ImportJob& job, TextReader& file, Section section,
                  const std::function<void(const Element&)>& record) {
  read_xml_records(
      file, [&](const Element& root) { read_language(job, root); },
      [&](const Element& element) {
        job.report_progress(file);
        if (element.name == "labelDictionary" || element.name == "label_dictionary") {
          read_dictionary(job, section, element);
        } else {
          record(element);
        }
      });
}

void begin_section(XmlWriter& xml, Stores& stores, const char* root,
                   const char* language_attribute) {
  xml.open(root).attribute(language_attribute, ascii_upper(stores.settings.language()));
}

void end_section(XmlWriter& xml, Stores& stores, Section section) {
  for (const LabelDictionary& dictionary : stores.categories.dictionaries(section)) {
    xml.open("labelDictionary").attribute("usingLanguage", ascii_upper(dictionary.language));
    for (const Label& label : dictionary.labels) {
      xml.open("label").leaf("name", label.name).leaf("translation", label.translation);
      xml.leaf("abbreviation", label.abbreviation).close();
    }
    xml.close();
  }
  xml.close();
}

AttributeFlags read_attribute_flags(const Element& attribute) {
  attribute.allow_attributes({"inflection", "treatment", "comment", "abbreviation", "indexed"});
  return {attribute.choice("inflection", kYesNo, false), attribute.optional("treatment"),
          attribute.optional("comment"), attribute.optional("abbreviation")};
}

ValueFlags read_value_flags(const Element& value) {
  value.allow_attributes({"lemma", "lexicon", "hint", "treatment", "comment", "abbreviation"});
  return {value.choice("lemma", kYesNo, false),
          value.choice("lexicon", kListingNames, Listing::kNo),
          value.choice("hint", kYesNo, false),
          value.optional("treatment"),
          value.optional("comment"),
          value.optional("abbreviation")};
}

void write_flags(XmlWriter& xml, const AttributeFlags& flags) {
  xml.attribute("inflection", kYesNo[flags.inflects])
      .attribute_if_any("treatment", flags.treatment);
  xml.attribute_if_any("comment", flags.comment)
      .attribute_if_any("abbreviation", flags.abbreviation);
}

void write_flags(XmlWriter& xml, const ValueFlags& flags) {
  xml.attribute("lemma", kYesNo[flags.lemma]).attribute("lexicon", kListingNames[flags.listing]);
  xml.attribute("hint", kYesNo[flags.hint]).attribute_if_any("treatment", flags.treatment);
  xml.attribute_if_any("comment", flags.comment)
      .attribute_if_any("abbreviation", flags.abbreviation);
}

std::vector<Pair> take_pairs(std::span<const Element>& parts) {
  std::vector<Pair> pairs;
  pairs.reserve(parts.size() / 2);
  for (; !parts.empty() && parts.front().name == "attribute"; parts = parts.subspan(2)) {
    if (parts.size() < 2 || parts[1].name != "value")
      parts.front().fail("a <value> must follow this <attribute>");
    for (const Element& part : parts.first(2)) {
      if (part.find("abbreviation")) part.fail("an abbreviation belongs in the configurator");
    }
    pairs.push_back({parts[0].text_as_name(), parts[1].text_as_name(), read_indexed(parts[0]),
                     read_attribute_flags(parts[0]), read_value_flags(parts[1])});
  }
  return pairs;
}

}  // namespace lexkb
