#include "importers/xml/element.hpp"

#include <algorithm>

#include "kb/limits.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {

void Element::fail(std::string_view cause) const { file->fail_at(line, cause); }

void Element::fail_unexpected(std::string_view expected) const {
  fail(concat("expected ", expected, ", found <", name, '>'));
}

void Element::allow_attributes(Names names) const {
  for (const auto& [attribute, value] : attributes) {
    const bool is_xmls_own = attribute.starts_with("xml") || attribute.starts_with("xsi:");
    if (is_xmls_own || std::ranges::count(names, attribute) > 0) continue;
    fail(concat('<', name, "> has no attribute ", quote(attribute),
                names.size() == 0 ? "" : "; it may have " + join(names, ", ")));
  }
}

std::optional<std::string> Element::find(std::string_view attribute) const {
  for (const auto& [key, value] : attributes) {
    if (key == attribute) return to_nfc(value);
  }
  return std::nullopt;
}

Element& Element::set_always(std::string_view attribute, std::string_view value) {
  std::erase_if(attributes, [&](const auto& each) { return each.first == attribute; });
  attributes.emplace_back(attribute, value);
  return *this;
}

std::string Element::required(std::string_view attribute) const {
  std::optional<std::string> value = find(attribute);
  if (!value) fail(concat('<', name, "> needs the attribute ", attribute));
  return std::move(*value);
}

std::uint32_t Element::number(std::string_view attribute) const {
  const std::string value = required(attribute);
  const std::optional<std::uint32_t> parsed = parse_number(trim(value));
  if (!parsed || *parsed > limits::kXmlNumber) {
    fail(concat(attribute, '=', quote(value), " must be a whole number from 0 to ",
                limits::kXmlNumber));
  }
  return *parsed;
}

const std::vector<Element>& Element::parts() const {
  if (!trim(raw_text).empty())
    fail(concat("the text ", quote(trim(raw_text)), " cannot stand in <", name, '>'));
  return children;
}

std::string Element::text() const {
  if (!children.empty()) children.front().fail_unexpected(concat("only text in <", name, '>'));
  return to_nfc(raw_text);
}

std::string Element::text_as_name() const {
  std::string squeezed = squeeze(text());
  if (squeezed.empty()) fail(concat('<', name, "> is empty"));
  return squeezed;
}

}  // namespace lexkb
