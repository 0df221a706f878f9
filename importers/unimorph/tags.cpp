#include "importers/unimorph/tags.hpp"

#include <algorithm>
#include <set>

#include "importers/tags/tag_set.hpp"
#include "kb/avt/attributes.hpp"
#include "kb/limits.hpp"
#include "kb/text/capitals.hpp"

namespace lexkb {
namespace {

constexpr std::string_view kUnknownTag = "tag";
constexpr std::string_view kAsWritten = "unimorph";

using Attributes = std::vector<Attribute>;

/// A semicolon in brackets, as in NOM(1;SG), is within a tag.
std::vector<std::string_view> split_tags(std::string_view tags) {
  std::vector<std::string_view> parts;
  std::size_t start = 0;
  std::size_t depth = 0;
  for (std::size_t i = 0; i < tags.size(); ++i) {
    if (tags[i] == '(' || tags[i] == '{') ++depth;
    if ((tags[i] == ')' || tags[i] == '}') && depth > 0) --depth;
    if (tags[i] != ';' || depth > 0) continue;
    parts.push_back(tags.substr(start, i - start));
    start = i + 1;
  }
  parts.push_back(tags.substr(start));
  return parts;
}

const Avt* meaning_in_any_case(std::string_view tag) {
  return TagSet::unimorph().meaning(ascii_upper(trim(tag)));
}

/// Nothing for an unknown tag, or for alternatives that are not of one dimension.
Attributes pairs_of_tag(std::string_view tag) {
  if (const Avt* meaning = meaning_in_any_case(tag))
    return {meaning->attributes().begin(), meaning->attributes().end()};
  if (tag.starts_with('{') && tag.ends_with('}')) tag = tag.substr(1, tag.size() - 2);
  std::string name;
  std::vector<Value> values;
  for (const std::string_view alternative : split(tag, '/')) {
    const Avt* meaning = meaning_in_any_case(alternative);
    if (meaning == nullptr || meaning->size() != 1) return {};
    const Attribute& pair = meaning->attributes().front();
    if (!values.empty() && pair.name() != name) return {};
    name = pair.name();
    const Value& value = pair.values().front();
    if (std::ranges::count(values, value.name, &Value::name) == 0) values.push_back(value);
  }
  return {Attribute(name, std::move(values))};
}

bool has(const Attributes& attributes, std::string_view name) {
  return std::ranges::count(attributes, name, &Attribute::name) > 0;
}

std::string_view without_number(std::string_view name) {
  const std::size_t dash = name.rfind('-');
  const bool numbered = dash != std::string_view::npos && parse_number(name.substr(dash + 1));
  return numbered ? name.substr(0, dash) : name;
}

/// Under its own name if that is free, or else as `case-2`, `case-3`, …
void add_numbered(Attributes& attributes, const Attribute& pair) {
  std::string name = pair.name();
  auto number = std::ranges::count_if(
      attributes, [&](const Attribute& earlier) { return without_number(earlier.name()) == name; });
  while (has(attributes, name)) name = concat(pair.name(), '-', ++number);
  attributes.push_back(renamed(pair, name));
}

/// The tags of several pairs, such as PSS3S, that the tree has: the fullest first.
std::vector<const TagSet::Row*> compound_tags(const Avt& tree) {
  std::vector<const TagSet::Row*> rows;
  for (const TagSet::Row& row : TagSet::unimorph().rows()) {
    const auto is_in_tree = [&](const Attribute& pair) {
      const Attribute* own = tree.find(pair.name());
      return own != nullptr && *own == pair;
    };
    if (row.meaning.size() > 1 && std::ranges::all_of(row.meaning.attributes(), is_in_tree))
      rows.push_back(&row);
  }
  std::ranges::stable_sort(rows, std::greater(),
                           [](const TagSet::Row* row) { return row->meaning.size(); });
  return rows;
}

std::string tag_of(const Attribute& attribute) {
  const std::string_view name = without_number(attribute.name());
  std::vector<std::string_view> alternatives;
  for (const Value& value : attribute.values()) {
    const std::string_view tag = name == kUnknownTag ? std::string_view(value.name)
                                                     : TagSet::unimorph().tag_for(name, value.name);
    if (!tag.empty()) alternatives.push_back(tag);
  }
  return join(alternatives, "/");
}

}  // namespace

Avt tree_of_unimorph(std::string_view tags) {
  const std::vector<std::string_view> written = split_tags(tags);
  if (written.size() > limits::kAnalysisValues)
    fail("there are more tags than the limit of ", limits::kAnalysisValues);
  Attributes attributes;
  bool is_verb_form = false;
  for (const std::string_view each : written) {
    const std::string tag = squeeze(each);
    if (tag.empty()) continue;
    Attributes pairs = pairs_of_tag(tag);
    is_verb_form |= !pairs.empty() && ascii_lower(tag).starts_with("v.");
    if (pairs.empty()) pairs = {Attribute(std::string(kUnknownTag), {{tag}})};
    for (const Attribute& pair : pairs) add_numbered(attributes, pair);
  }
  // Many languages write V.PTCP without V, and the participle still belongs to its verb's entry.
  if (is_verb_form && !has(attributes, "class")) add_numbered(attributes, {"class", {{"verb"}}});
  std::stable_partition(attributes.begin(), attributes.end(),
                        [](const Attribute& pair) { return pair.name() == "class"; });
  const std::string again = unimorph_of(Avt(attributes));
  if (!std::ranges::is_permutation(split_tags(again), written))
    add_numbered(attributes, {std::string(kAsWritten), {{squeeze(tags)}}});
  return Avt(std::move(attributes));
}

std::string unimorph_of(const Avt& tree) {
  if (const Attribute* written = tree.find(kAsWritten)) return written->values().front().name;
  const std::vector<const TagSet::Row*> compounds = compound_tags(tree);
  std::set<std::string_view> covered;
  std::vector<std::string> tags;
  for (const Attribute& attribute : tree.attributes()) {
    if (covered.contains(attribute.name())) continue;
    const auto compound = std::ranges::find_if(compounds, [&](const TagSet::Row* row) {
      return row->meaning.find(attribute.name()) != nullptr;
    });
    if (compound != compounds.end()) {
      tags.emplace_back((*compound)->tag);
      for (const Attribute& pair : (*compound)->meaning.attributes()) covered.insert(pair.name());
    } else if (std::string tag = tag_of(attribute); !tag.empty()) {
      tags.insert(attribute.name() == "class" ? tags.begin() : tags.end(), std::move(tag));
    }
  }
  return join(tags, ";");
}

bool looks_like_unimorph_tags(std::string_view tags) {
  const auto is_known = [](std::string_view tag) { return !pairs_of_tag(tag).empty(); };
  const auto is_capital = [](char c) { return (c >= 'A' && c <= 'Z') || is_digit(c); };
  const auto is_mark = [](char c) {
    return std::string_view(";,./+|_-(){}").find(c) != std::string_view::npos;
  };
  return std::ranges::any_of(split_tags(tags), is_known) ||
         std::ranges::all_of(tags, [&](char c) { return is_capital(c) || is_mark(c); });
}

bool is_unimorph_class(std::string_view tag) {
  const Avt* meaning = TagSet::unimorph().meaning(tag);
  return meaning != nullptr && (meaning->find("class") != nullptr || tag.starts_with("V."));
}

}  // namespace lexkb
