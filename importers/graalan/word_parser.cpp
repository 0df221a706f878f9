#include "importers/graalan/flagged_tree.hpp"
#include "importers/graalan/parsers.hpp"
#include "kb/lexicon/entry.hpp"

namespace lexkb {
namespace {

/// The flags of a pair that does not give its own.
struct Defaults {
  bool inflects = false;
  Listing listing = Listing::kEntry;
};

/// Adds a node of a tree to the word as the wordlist has it: its name is its text.
Element& add_node(Element& word, const Element& node) {
  Element& added = word.add_leaf(node.name, node.children.front().raw_text);
  added.line = node.line;
  added.attributes = node.attributes;
  return added;
}

void set_default(Element& element, std::string_view flag, std::string_view value) {
  if (!element.find(flag)) element.set(flag, value);
}

/// Adds the pairs that stand here to the word, and those that do not inflect to `fixed`.
void read_pairs(Source& source, Element& word, Defaults defaults, std::vector<Pair>& fixed) {
  for (Element& attribute : FlaggedTreeReader(source).read_tree()) {
    if (attribute.children.size() == 1) source.fail(attribute, "this attribute has no value");
    set_default(attribute, "inflection", kYesNo[defaults.inflects]);
    for (Element& value : std::span(attribute.children).subspan(1)) {
      if (value.children.size() > 1) {
        source.fail(value.children[1],
                    "a word's features are a flat list; close the bracket before this one");
      }
      set_default(value, "lemma", kYesNo[defaults.listing == Listing::kEntry]);
      set_default(value, "lexicon", kListingNames[defaults.listing]);
      add_node(word, attribute);
      add_node(word, value);
      if (attribute.find("inflection") == "no") {
        fixed.push_back({attribute.children.front().raw_text, value.children.front().raw_text,
                         !attribute.find("indexed")});
      }
    }
  }
}

}  // namespace

Avt parse_word(Source& source, const Element& entry, const std::string& lemma) {
  Element word{.line = entry.line, .name = "word"};
  word.add_leaf("form", lemma).set("lexicon", "entry");
  std::vector<Pair> fixed;
  read_pairs(source, word, {}, fixed);
  for (;;) {
    if (source.accept_word("As")) {
      const std::size_t before = word.children.size();
      read_pairs(source, word, {.inflects = true}, fixed);
      if (word.children.size() == before) source.fail_expecting("the lemma's own features");
    } else if (!word.find("rule") && source.accept_word("Rule")) {
      word.set("rule", read_rule_name(source));
    } else {
      break;
    }
  }
  source.document("wordlist").add(std::move(word));
  return tree_of(fixed);
}

bool accept_supplement(Source& source) {
  Element word = source.element("word");
  const bool is_listed = source.accept_word("Supplement");
  if (!is_listed && !source.accept_word("Unlisted")) return false;
  const Listing listing = is_listed ? Listing::kSupplement : Listing::kNo;
  word.add_leaf("form", source.word("a form")).set("lexicon", kListingNames[listing]);
  std::vector<Pair> fixed;
  read_pairs(source, word, {true, listing}, fixed);
  source.document("wordlist").add(std::move(word));
  return true;
}

}  // namespace lexkb
