#include <array>

#include "importers/graalan/parsers.hpp"
#include "importers/graalan/sound_parts.hpp"

namespace lexkb {
namespace {

Element parse_rule(Source& source) {
  constexpr std::array<std::string_view, 3> kKinds{"Euphonic", "Phonetic", "Morphological"};
  Element rule = source.element("rule");
  const std::string label = source.accept_label_definition();
  const std::optional<std::string_view> kind = source.accept_any(kKinds);
  if (!kind) source.fail_expecting("Euphonic, Phonetic, Morphological, Pattern or Minimum");
  rule.set("kind", ascii_lower(*kind)).set("label", label);
  accept_context(source, rule, "left");
  if (source.accept("-")) {
    rule.set("break", "yes");
  } else if (!source.accept("+")) {
    source.fail_expecting("- for a break, or + for none");
  }
  accept_context(source, rule, "right");
  return rule;
}

}  // namespace

void parse_syllabification(Source& source) {
  constexpr std::array<std::string_view, 2> kEdges{"left", "right"};
  Element& section = source.document("syllabification");
  while (!source.section_ends()) {
    if (source.accept_word("Pattern")) {
      do {
        Element& pattern = section.add(source.element("pattern"));
        pattern.set("pattern", source.word("a pattern"));
      } while (source.at_text());
    } else if (source.accept_word("Minimum")) {
      Element& minimum = section.add(source.element("minimum"));
      minimum.set("edge", source.expect_any(kEdges));
      minimum.set("letters", std::to_string(source.number()));
    } else {
      section.add(parse_rule(source));
    }
  }
}

}  // namespace lexkb
