#include "importers/apertium/symbols.hpp"

#include <algorithm>
#include <utility>

#include "importers/tags/tag_set.hpp"
#include "kb/avt/attributes.hpp"
#include "query/avt/flat.hpp"

namespace lexkb {
namespace {

using Attributes = std::vector<Attribute>;

constexpr std::string_view kUnknownTag = "tag ";

std::string class_in(std::span<const Attribute> attributes) {
  const auto found = std::ranges::find(attributes, "class", &Attribute::name);
  return found == attributes.end() ? "" : found->values().front().name;
}

Avt meaning_of(std::string_view tag, std::string_view word_class) {
  const TagSet& table = TagSet::apertium();
  if (const Avt* meaning = table.meaning(concat(word_class, ' ', tag))) return *meaning;
  if (const Avt* meaning = table.meaning(tag)) return *meaning;
  // `<name=value>` is how export writes a pair that has no tag.
  const std::vector<std::string_view> pair = split(tag, '=');
  if (pair.size() == 2 && !trim(pair[0]).empty() && !trim(pair[1]).empty())
    return Avt({Attribute(squeeze(pair[0]), {{squeeze(pair[1])}})});
  return Avt({Attribute(squeeze(concat(kUnknownTag, tag)), {{"yes"}})});
}

/// A second value for `case` goes under `case 2`.
void add_attribute(Attributes& attributes, const Attribute& attribute) {
  Attribute candidate = attribute;
  for (int number = 2;; ++number) {
    const auto taken = std::ranges::find(attributes, candidate.name(), &Attribute::name);
    if (taken == attributes.end()) break;
    if (*taken == candidate) return;
    candidate = renamed(attribute, concat(attribute.name(), ' ', number));
  }
  attributes.push_back(std::move(candidate));
}

Attributes attributes_of_part(const std::vector<Segment>& segments, std::size_t part) {
  std::string tags(segments[part].tags);
  for (std::size_t i = part + 1; i < segments.size() && is_tail(segments, i); ++i)
    tags += segments[i].tags;
  Attributes attributes;
  for (const std::string_view tag : split(tags, '>')) {
    if (tag.empty()) continue;
    const Avt meaning = meaning_of(tag.substr(1), class_in(attributes));
    for (const Attribute& attribute : meaning.attributes()) add_attribute(attributes, attribute);
  }
  std::stable_partition(attributes.begin(), attributes.end(),
                        [](const Attribute& a) { return a.name() == "class"; });
  return attributes;
}

bool same_values(const Attribute& left, const Attribute& right) {
  return left.name() == right.name() &&
         std::ranges::is_permutation(left.values(), right.values(), {}, &Value::name, &Value::name);
}

bool holds(std::span<const Attribute> attributes, const Attribute& wanted) {
  return std::ranges::any_of(attributes,
                             [&](const Attribute& own) { return same_values(own, wanted); });
}

/// The tag that says the first of the attributes, and as many of the others as any does.
std::string_view best_tag(const Attributes& unsaid, std::string_view word_class) {
  std::string_view best;
  std::size_t best_size = 0;
  for (const TagSet::Row& row : TagSet::apertium().rows()) {
    const std::span<const Attribute> said = row.meaning.attributes();
    const std::string_view tag = row.tag.substr(row.tag.find(' ') + 1);
    if (said.size() > best_size && holds(said, unsaid.front()) &&
        std::ranges::all_of(said, [&](const Attribute& a) { return holds(unsaid, a); }) &&
        meaning_of(tag, word_class) == row.meaning) {
      best = tag;
      best_size = said.size();
    }
  }
  return best;
}

std::string invented_tag(const std::string& name, const std::string& value) {
  std::string tag = name.starts_with(kUnknownTag) && value == "yes"
                        ? name.substr(kUnknownTag.size())
                        : concat(name, '=', value);
  std::ranges::replace_if(
      tag, [](char c) { return c == '<' || c == '>'; }, '_');
  return tag;
}

/// Alternatives that no one tag says give a run each.
void append_runs(std::vector<std::string>& runs, std::string run, Attributes unsaid,
                 const std::string& word_class) {
  while (!unsaid.empty()) {
    const Attribute first = unsaid.front();
    if (const std::string_view tag = best_tag(unsaid, word_class); !tag.empty()) {
      const Avt said = meaning_of(tag, word_class);
      std::erase_if(unsaid, [&](const Attribute& a) { return holds(said.attributes(), a); });
      run += concat('<', tag, '>');
    } else if (first.values().size() == 1) {
      unsaid.erase(unsaid.begin());
      run += concat('<', invented_tag(first.name(), first.values().front().name), '>');
    } else {
      for (const Value& value : first.values()) {
        unsaid.front() = Attribute(first.name(), {value});
        append_runs(runs, run, unsaid, first.name() == "class" ? value.name : word_class);
      }
      return;
    }
  }
  runs.push_back(std::move(run));
}

}  // namespace

Avt tree_of_segments(const std::vector<Segment>& segments) {
  const std::size_t main = main_part(segments);
  Attributes attributes = attributes_of_part(segments, main);
  std::size_t number = 0;
  for (std::size_t i = 0; i < segments.size(); ++i) {
    if (is_tail(segments, i)) continue;
    const std::string part = concat("part ", ++number);
    if (i == main) continue;
    if (const std::string lemma = squeeze(plain_text(segments[i].text)); !lemma.empty())
      add_attribute(attributes, Attribute(part, {{lemma}}));
    for (const Attribute& own : attributes_of_part(segments, i))
      add_attribute(attributes, renamed(own, concat(part, ' ', own.name())));
  }
  return Avt(std::move(attributes));
}

std::vector<std::string> tags_of_tree(const Avt& tree) {
  std::vector<std::string> runs;
  for (const Avt& flat : is_flat(tree) ? std::vector<Avt>{tree} : flatten(tree)) {
    Attributes attributes(flat.attributes().begin(), flat.attributes().end());
    std::stable_partition(attributes.begin(), attributes.end(),
                          [](const Attribute& a) { return a.name() == "class"; });
    append_runs(runs, "", attributes, class_in(attributes));
  }
  return runs;
}

}  // namespace lexkb
