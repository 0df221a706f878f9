#include <algorithm>
#include <array>
#include <utility>

#include "importers/graalan/flagged_tree.hpp"
#include "importers/graalan/parsers.hpp"
#include "kb/limits.hpp"

namespace lexkb {
namespace {

/// A word between `<` and `>`, and the XML attribute that it sets. One with no value takes a text.
struct Flag {
  std::string_view word;
  std::string_view element;
  std::string_view attribute;
  std::string_view value;
};

constexpr std::array kFlags{
    Flag{"inflects", "attribute", "inflection", "yes"},
    Flag{"fixed", "attribute", "inflection", "no"},
    Flag{"lemma", "value", "lemma", "yes"},
    Flag{"not lemma", "value", "lemma", "no"},
    Flag{"entry", "value", "lexicon", "entry"},
    Flag{"supplement", "value", "lexicon", "supplement"},
    Flag{"unlisted", "value", "lexicon", "no"},
    Flag{"hint", "value", "hint", "yes"},
    Flag{"abbreviation", "", "abbreviation", ""},
    Flag{"treatment", "", "treatment", ""},
    Flag{"comment", "", "comment", ""},
};

const Flag& expect_flag(Source& source, std::string_view element) {
  std::vector<std::string_view> words;
  for (const Flag& flag : kFlags) {
    if (!flag.element.empty() && flag.element != element) continue;
    if (source.accept_word(flag.word)) return flag;
    words.push_back(flag.word);
  }
  source.fail_expecting(concat("'>' or a flag of the ", element, " (", join(words, ", "), ')'));
}

std::string too_deep() {
  return concat("the tree is nested deeper than the limit of ", limits::kRuleDepth, " levels");
}

}  // namespace

std::vector<Element> FlaggedTreeReader::read_tree() {
  std::vector<Element> attributes;
  while (opens_item(source_.peek())) {
    if (++depth_ > limits::kRuleDepth) source_.fail_at(source_.offset(), too_deep());
    source_.peek() == '{' ? read_braces(attributes) : read_attribute(attributes);
    --depth_;
  }
  return attributes;
}

void FlaggedTreeReader::read_braces(std::vector<Element>& attributes) {
  source_.expect("{");
  const Element start = source_.element("");
  std::string label;
  if (!opens_item(source_.peek())) {
    label = read_name();
    if (source_.accept("}")) return splice(lists_, label, start, attributes);
    source_.expect(":");
    source_.accept(":");
  }
  std::vector<Element> list = read_tree();
  if (list.empty()) source_.fail_expecting("an attribute");
  source_.expect("}");
  if (!label.empty()) lists_.insert_or_assign(label, list);
  std::ranges::move(list, std::back_inserter(attributes));
}

void FlaggedTreeReader::read_attribute(std::vector<Element>& attributes) {
  const bool indexed = source_.accept("[");
  if (!indexed) source_.expect("(");
  const std::string_view close = indexed ? "]" : ")";
  Element attribute = source_.element("attribute").set("indexed", indexed ? "" : "no");
  std::string name = read_name();
  if (source_.accept(close)) return splice(attributes_, name, attribute, attributes);

  // `L:: name:` and `L: name =` define a label.
  std::string label;
  if (const std::size_t colon = source_.offset(); source_.accept("::")) {
    label = std::exchange(name, read_name());
  } else if (source_.accept(":")) {
    const std::string_view rest = source_.rest();
    const std::size_t mark = rest.find_first_of(kNotationMarks);
    if (mark != std::string_view::npos && rest[mark] == '=') {
      label = std::exchange(name, read_name());
    } else {
      source_.seek(colon);
    }
  }
  attribute.add_leaf("name", std::move(name));
  read_flags(attribute);
  if (!source_.accept(":") && !source_.accept("=")) source_.fail_expecting("':' and values");
  if (source_.peek() != close.front()) {
    do {
      attribute.add(read_value());
    } while (source_.accept(","));
  }
  if (!source_.accept(close)) source_.fail_expecting(concat("',' or '", close, "'"));
  if (!label.empty()) attributes_.insert_or_assign(label, std::vector{attribute});
  attributes.push_back(std::move(attribute));
}

Element FlaggedTreeReader::read_value() {
  Element value = source_.element("value");
  value.add_leaf("name", read_name());
  read_flags(value);
  std::ranges::move(read_tree(), std::back_inserter(value.children));
  return value;
}

std::string FlaggedTreeReader::read_name() {
  return NotationReader(source_).read_name(concat(kNotationMarks, '<'));
}

void FlaggedTreeReader::read_flags(Element& element) {
  if (!source_.accept("<")) return;
  for (; !source_.accept(">"); source_.accept(",")) {
    const Element at = source_.element("");
    const Flag& flag = expect_flag(source_, element.name);
    if (element.find(flag.attribute))
      source_.fail(at, concat("the flag ", flag.attribute, " is given already"));
    element.set(flag.attribute,
                flag.value.empty() ? source_.word("a text") : std::string(flag.value));
  }
}

void FlaggedTreeReader::splice(const Labels& labels, const std::string& label,
                               const Element& blamed, std::vector<Element>& attributes) {
  const auto found = labels.find(label);
  if (found == labels.end())
    source_.fail(blamed, concat(quote(label), " has no values, and is no label defined before"));
  for (const Element& attribute : found->second) {
    count(attribute, depth_, blamed);
    attributes.push_back(attribute);
  }
}

// XML has no labels, so each use of one is a copy.
void FlaggedTreeReader::count(const Element& element, std::size_t depth, const Element& blamed) {
  if (depth > limits::kRuleDepth) source_.fail(blamed, too_deep());
  if (++repeated_values_ > limits::kUnfoldedValues) {
    source_.fail(blamed, concat("labels repeat more attributes and values than the limit of ",
                                limits::kUnfoldedValues));
  }
  for (const Element& child : element.children) {
    if (child.name != "name") count(child, depth + (child.name == "attribute" ? 1 : 0), blamed);
  }
}

bool accept_labels(Source& source, std::string_view root) {
  Element dictionary = source.element("labelDictionary");
  if (!source.accept_word("Labels")) return false;
  dictionary.set("usingLanguage", source.label("the code of a language"));
  while (!source.accept_word("end of labels")) {
    Element& label = dictionary.add(source.element("label"));
    label.add_leaf("name", source.at_text() ? source.word("a name")
                                            : source.label("a name or `end of labels`"));
    source.expect("=");
    label.add_leaf("translation", source.text("a translation"));
    if (source.accept(",")) label.add_leaf("abbreviation", source.text("an abbreviation"));
  }
  source.document(root).add(std::move(dictionary));
  return true;
}

void parse_morphology(Source& source) {
  FlaggedTreeReader reader(source);
  Element& configurator = source.document("configurator");
  while (!source.section_ends()) {
    if (opens_item(source.peek())) {
      std::ranges::move(reader.read_tree(), std::back_inserter(configurator.children));
    } else if (!accept_labels(source, "configurator")) {
      source.fail_expecting("an attribute such as [class: noun], Labels or `end of section`");
    }
  }
}

}  // namespace lexkb
