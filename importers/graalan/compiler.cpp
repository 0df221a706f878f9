#include "importers/graalan/compiler.hpp"

#include <algorithm>
#include <array>

#include "importers/graalan/expansion.hpp"
#include "importers/graalan/parsers.hpp"
#include "importers/xml/xml_writer.hpp"
#include "kb/text/language.hpp"

namespace lexkb {
namespace {

struct SectionParser {
  std::string_view name;
  void (*parse)(Source& source);
};

constexpr std::array kParsers{
    SectionParser{"alphabet", parse_alphabet},
    SectionParser{"lexicon", parse_lexicon},
    SectionParser{"syllabification", parse_syllabification},
    SectionParser{"morphology", parse_morphology},
    SectionParser{"inflection", parse_inflection},
    SectionParser{"forms", parse_forms},
    SectionParser{"syntax", parse_syntax},
    SectionParser{"messages", parse_messages},
    SectionParser{"correspondences", parse_correspondences},
    SectionParser{"structures", parse_structures},
    SectionParser{"trees", parse_trees},
};

std::string read_language(Source& source) {
  const Element at = source.element("");
  const std::string code = source.label("the code of a language");
  try {
    return canonical_language(code);
  } catch (const Error& error) {
    source.fail(at, error.what());
  }
}

SectionHeader read_header(Source& source) {
  constexpr std::array<std::string_view, 2> kDirections{"left", "right"};
  SectionHeader header;
  source.expect_word("Source language");
  header.language = read_language(source);
  for (;;) {
    if (source.accept_word("Target language")) {
      header.target_language = read_language(source);
    } else if (source.accept_word("Exploitation language")) {
      header.exploitation_language = read_language(source);
    } else if (source.accept_word("Source direction")) {
      header.source_direction = source.expect_any(kDirections);
    } else if (source.accept_word("Exploitation direction")) {
      header.exploitation_direction = source.expect_any(kDirections);
    } else {
      return header;
    }
  }
}

void parse_section(Source& source) {
  source.expect_word("Section");
  std::vector<std::string_view> names;
  names.reserve(kParsers.size());
  for (const SectionParser& parser : kParsers) names.push_back(parser.name);
  const std::string_view name = source.expect_any(names);
  const std::string earlier = source.header.language;
  source.header_offset = source.element("").line;
  source.header = read_header(source);
  if (!earlier.empty() && earlier != source.header.language) {
    source.fail_at(source.header_offset, concat("the language is ", source.header.language,
                                                ", but an earlier section is for ", earlier));
  }
  source.forget_labels();
  std::ranges::find(kParsers, name, &SectionParser::name)->parse(source);
}

/// Notes the offset in the source of each element that begins a line.
void write_element(XmlWriter& xml, const Element& element, std::vector<std::size_t>& offsets) {
  offsets.push_back(element.line);
  xml.open(element.name.c_str());
  for (const auto& [name, value] : element.attributes) xml.attribute(name.c_str(), value);
  if (!element.raw_text.empty()) xml.text(element.raw_text);
  for (const Element& child : element.children) write_element(xml, child, offsets);
  xml.close();
}

/// For each line of the XML, from 1, the offset of the element that it begins or follows.
std::vector<std::size_t> offsets_by_line(std::string_view xml,
                                         const std::vector<std::size_t>& offsets) {
  std::vector<std::size_t> by_line{offsets.front()};
  std::size_t begun = 0;
  for (std::string_view line : split(xml, '\n')) {
    line = trim(line);
    if (line.starts_with('<') && !line.starts_with("</") && !line.starts_with("<?")) ++begun;
    by_line.push_back(offsets[std::clamp<std::size_t>(begun, 1, offsets.size()) - 1]);
  }
  return by_line;
}

CompiledSection section_of(Element document, const std::string& name,
                           const std::shared_ptr<const Expansion>& expansion) {
  XmlWriter xml;
  std::vector<std::size_t> offsets;
  try {
    write_element(xml, document, offsets);
  } catch (const Error& error) {
    throw PlacedError(expansion->placed(offsets.back(), error.what()));
  }
  document.children.clear();  // They take several times the memory of their text.
  std::string text = xml.written();
  const auto offset_of =
      [by_line = std::make_shared<std::vector<std::size_t>>(offsets_by_line(text, offsets))](
          std::size_t line) { return (*by_line)[std::min(line, by_line->size() - 1)]; };
  TextReader::Origin origin{[=](std::size_t line) { return expansion->place(offset_of(line)); },
                            [=](std::size_t line, std::string_view cause) {
                              return expansion->placed(offset_of(line), cause);
                            }};
  return {document.name, std::make_unique<TextReader>(name, std::move(text), std::move(origin))};
}

}  // namespace

bool is_graalan(std::string_view head) {
  for (std::size_t size = 0; size != std::string_view::npos;) {
    head = trim(head.substr(size));
    if ((size = comment_size(head)) == 0) break;
  }
  Source source(head);
  return (source.accept_word("Section") && is_label_byte(source.peek()) &&
          head.find("Source") != std::string_view::npos) ||
         (source.accept_word("Include") && source.at_text()) ||
         (source.accept_word("Macro") && head.find("end of macro") != std::string_view::npos);
}

std::vector<CompiledSection> compile_graalan(TextReader& file, const std::string& encoding) {
  const auto expansion = std::make_shared<const Expansion>(file, encoding);
  Source source(expansion->text());
  try {
    while (!source.at_end()) parse_section(source);
  } catch (const SyntaxError& error) {
    throw PlacedError(expansion->placed(error.offset(), error.cause()));
  } catch (const Error& error) {
    throw PlacedError(expansion->placed(source.offset(), error.what()));
  }
  std::vector<CompiledSection> sections;
  for (Element& document : source.documents)
    sections.push_back(section_of(std::move(document), file.name(), expansion));
  return sections;
}

}  // namespace lexkb
