#include <algorithm>
#include <utility>

#include "kb/avt/notation.hpp"
#include "kb/limits.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {

void require_plain_text(std::string_view text) {
  const std::size_t bad = std::min(find_invalid_utf8(text), text.find('\0'));
  if (bad != std::string_view::npos) {
    throw SyntaxError(text.substr(0, bad), bad, "this is not UTF-8 text");
  }
}

Avt Avt::parse(std::string_view text) {
  if (trim(text) == "true") return {};
  if (trim(text) == "false") return none();
  require_plain_text(text);
  Scanner scanner(text);
  Avt tree = NotationReader(scanner).read_tree();
  if (tree.is_true()) scanner.fail_expecting("a tree, such as [number: plural]");
  if (!scanner.at_end()) scanner.fail_expecting("another attribute or the end");
  return tree;
}

Avt NotationReader::read_tree() {
  std::vector<Attribute> attributes;
  while (opens_item(scanner_.peek())) read_item(attributes);
  return Avt(std::move(attributes));
}

void NotationReader::read_item(std::vector<Attribute>& attributes) {
  const std::size_t start = scanner_.offset();
  // A level that defines a label opens two brackets.
  if (++open_brackets_ > 2 * limits::kTreeDepth + 1) {
    scanner_.fail_at(start, concat("the tree is nested deeper than the limit of ",
                                   limits::kTreeDepth, " levels"));
  }
  if (scanner_.peek() == '{') {
    const Avt list = read_braces();
    spliced_ += list.attributes().size();
    if (spliced_ > limits::kRepeatedAttributes) {
      scanner_.fail_at(start, concat("labels repeat more attributes than the limit of ",
                                     limits::kRepeatedAttributes));
    }
    attributes.insert(attributes.end(), list.attributes().begin(), list.attributes().end());
  } else {
    attributes.push_back(read_attribute());
  }
  --open_brackets_;
}

std::string NotationReader::read_name(std::string_view stops) {
  const bool quoted = scanner_.peek() == '"';
  const std::size_t start = scanner_.offset();
  const std::string name = quoted ? scanner_.take_quoted('"') : squeeze(scanner_.take_until(stops));
  if (name.empty()) {
    scanner_.seek(start);
    scanner_.fail_expecting("a name");
  }
  return to_nfc(name);
}

Attribute NotationReader::read_attribute() {
  const bool indexed = scanner_.accept("[");
  if (!indexed) scanner_.expect("(");
  const std::string_view close = indexed ? "]" : ")";
  const std::size_t start = scanner_.offset();
  std::string name = read_name();
  if (scanner_.accept(close)) return as_used(labelled(attributes_, name, start), name, indexed);

  const std::string label = read_label_if_defined_here(name);
  if (!scanner_.accept(":") && !scanner_.accept("=")) scanner_.fail_expecting("':' and values");
  Attribute attribute(std::move(name), read_values(), indexed);
  if (!scanner_.accept(close)) scanner_.fail_expecting(concat("',' or '", close, "'"));
  if (label.empty()) return attribute;
  define(attributes_, label, attribute, start);
  return as_used(attribute, label, indexed);
}

Attribute NotationReader::as_used(const Attribute& attribute, const std::string& label,
                                  bool indexed) const {
  if (labels_ == Labels::kAbbreviations) return attribute;
  return {indexed ? concat(attribute.name(), '#', label) : attribute.name(),
          {attribute.values().begin(), attribute.values().end()},
          indexed};
}

// `L:: name:` and `L: name =` define L, in which case `name` moves on to the attribute's own.
std::string NotationReader::read_label_if_defined_here(std::string& name) {
  const std::size_t start = scanner_.offset();
  if (!scanner_.accept(":")) return {};
  const bool doubled = scanner_.accept(":");
  std::string next = read_name();
  if (doubled || scanner_.peek() == '=') return std::exchange(name, std::move(next));
  scanner_.seek(start);
  return {};
}

std::vector<Value> NotationReader::read_values() {
  std::vector<Value> values;
  do {
    std::string name = read_name();
    values.push_back({std::move(name), read_tree()});
  } while (scanner_.accept(","));
  return values;
}

Avt NotationReader::read_braces() {
  scanner_.expect("{");
  std::string label;
  const std::size_t start = scanner_.offset();
  if (!opens_item(scanner_.peek())) {
    label = read_name();
    if (scanner_.accept("}")) return labelled(lists_, label, start);
    scanner_.expect(":");
    scanner_.accept(":");
  }
  Avt list = read_tree();
  if (list.is_true()) scanner_.fail_expecting("an attribute");
  scanner_.expect("}");
  if (!label.empty()) define(lists_, label, list, start);
  return list;
}

template <class T>
void NotationReader::define(StringMap<T>& definitions, const std::string& label, const T& meaning,
                            std::size_t offset) {
  if (labels_ == Labels::kOfRule) {
    const auto earlier = definitions.find(label);
    const bool is_repeat = earlier != definitions.end() && earlier->second == meaning;
    const bool is_new = !lists_.contains(label) && !attributes_.contains(label);
    if (!defined_here_.insert(label).second || !(is_new || is_repeat))
      scanner_.fail_at(offset, concat("this rule has defined the label ", quote(label), " before"));
  }
  definitions.insert_or_assign(label, meaning);
}

template <class T>
const T& NotationReader::labelled(const StringMap<T>& definitions, const std::string& label,
                                  std::size_t offset) {
  const auto found = definitions.find(label);
  if (found == definitions.end()) {
    scanner_.fail_at(offset,
                     concat(quote(label), " has no values, and is no label defined before"));
  }
  return found->second;
}

}  // namespace lexkb
