#include "importers/graalan/parsers.hpp"
#include "importers/graalan/sound_parts.hpp"

namespace lexkb {
namespace {

void parse_letter_pair(Source& source, Element& element) {
  element.set("letter", source.word("a letter"));
  if (source.at_text()) element.set("capital", source.word("a capital"));
}

void accept_signs(Source& source, Element& element) {
  if (source.accept("=")) element.set("signs", source.text("phonetic signs"));
}

void accept_name(Source& source, Element& element) {
  if (source.accept_word("Name")) element.set("name", source.word("a name"));
}

void parse_letter(Source& source, Element& letter) {
  parse_letter_pair(source, letter);
  accept_signs(source, letter);
  accept_name(source, letter);
  while (source.accept_word("Equivalent"))
    parse_letter_pair(source, letter.add(source.element("equivalent")));
}

void parse_class(Source& source, Element& members) {
  members.set("name", source.name_between('<', '>'));
  source.expect("=");
  do {
    Element& member = members.add(source.element("member"));
    if (source.peek() == '<') {
      member.set("class", source.name_between('<', '>'));
    } else {
      member.set("text", source.word("a member"));
    }
  } while (source.at_text() || source.peek() == '<');
}

void parse_group(Source& source, Element& group) {
  if (source.peek() == '<') group.set("kind", source.name_between('<', '>'));
  group.set("letters", source.word("letters"));
  source.expect("=");
  group.set("signs", source.text("phonetic signs"));
  for (;;) {
    const bool is_after = source.accept_word("After");
    if (!is_after && !source.accept_word("Before")) return;
    if (!accept_context(source, group, is_after ? "left" : "right"))
      source.fail_expecting("a text in quotes, a <class> or `edge`");
  }
}

}  // namespace

bool accept_context(Source& source, Element& owner, std::string_view side) {
  for (bool has_any = false;; has_any = true) {
    Element item = source.element("context");
    item.set("side", side);
    const bool is_negated = source.accept_word("not");
    if (source.at_text()) {
      item.set("text", source.word("a text"));
    } else if (source.peek() == '<') {
      item.set("class", source.name_between('<', '>'));
    } else if (source.accept_word("edge")) {
      item.set("edge", "yes");
    } else if (is_negated) {
      source.fail_expecting("a text in quotes, a <class> or `edge`");
    } else {
      return has_any;
    }
    owner.add(std::move(item)).set("negated", is_negated ? "yes" : "");
  }
}

void parse_alphabet(Source& source) {
  Element& alphabet = source.document("alphabet");
  while (!source.section_ends()) {
    const auto add = [&, start = source.element("")](std::string_view name) -> Element& {
      return alphabet.add({.line = start.line, .name = std::string(name)});
    };
    if (source.accept_word("Letter")) {
      parse_letter(source, add("letter"));
    } else if (source.accept_word("Sign")) {
      do {
        Element& sign = alphabet.add(source.element("sign"));
        accept_name(source, sign.set("sign", source.word("a phonetic sign")));
      } while (source.at_text());
    } else if (source.accept_word("Special")) {
      Element& special = add("special").set("character", source.word("a character"));
      accept_signs(source, special);
      accept_name(source, special);
    } else if (source.accept_word("Class")) {
      parse_class(source, add("class"));
    } else if (source.accept_word("Phonetic class")) {
      parse_class(source, add("class").set("phonetic", "yes"));
    } else if (source.accept_word("Group")) {
      parse_group(source, add("group"));
    } else {
      source.fail_expecting("Sign, Letter, Special, Class, Phonetic class or Group");
    }
  }
}

}  // namespace lexkb
