#include <array>

#include "importers/graalan/parsers.hpp"

namespace lexkb {
namespace {

/// The attribute that the next keywords introduce, or nothing.
std::string accept_field(Source& source) {
  constexpr std::array<std::string_view, 3> kSyllables{"euphonic", "phonetic", "morphological"};
  if (source.accept_word("Pronunciation")) return "pronunciation";
  if (source.accept_word("Hyphenation")) return "hyphenation";
  if (!source.accept_word("Syllables")) return "";
  return concat(source.accept_any(kSyllables).value_or("euphonic"), "_syllables");
}

}  // namespace

void parse_forms(Source& source) {
  Element& section = source.document("forms");
  while (!source.section_ends()) {
    Element& form = section.add(source.element("form"));
    if (!source.accept_word("Form"))
      source.fail_expecting("Form, Pronunciation, Syllables or Hyphenation");
    form.set("form", source.word("a form"));
    if (source.accept_word("of")) form.set("lemma", source.word("a lemma"));
    form.set("features", source.tree_text());
    for (std::string field; !(field = accept_field(source)).empty();) {
      if (form.find(field)) source.fail(source.element(""), "the form has this already");
      form.set(field, source.word("a word"));
    }
  }
}

}  // namespace lexkb
