#include "kb/lexicon/entry.hpp"

#include <algorithm>
#include <unordered_set>

#include "kb/lexicon/condition.hpp"
#include "kb/limits.hpp"
#include "kb/sorting.hpp"
#include "kb/text/hash.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

bool has_value(std::span<const Value> values, std::string_view name) {
  return std::ranges::find(values, name, &Value::name) != values.end();
}

Avt fixed_tree_of(std::vector<Pair> pairs) {
  std::erase_if(pairs, [](const Pair& pair) { return pair.attribute_flags.inflects; });
  return tree_of(pairs);
}

/// Names the basic rule that an inflection comes from, and its number there.
std::string place_of(const Rule& rule, std::size_t inflection) {
  for (const std::shared_ptr<const Rule>& part : rule.parts) {
    if (inflection < part->inflections.size())
      return concat("rule ", quote(rule.name), ", ", place_of(*part, inflection));
    inflection -= part->inflections.size();
  }
  return concat("rule ", quote(rule.name), ", inflection ", inflection + 1);
}

}  // namespace

Avt tree_of(std::span<const Pair> pairs) {
  if (pairs.size() > limits::kAnalysisValues) {
    fail("there are more pairs here than the limit of ", limits::kAnalysisValues);
  }
  std::vector<Attribute> attributes;
  for (auto first = pairs.begin(); first != pairs.end(); ++first) {
    if (std::ranges::find(pairs, first->attribute, &Pair::attribute) != first) continue;
    std::vector<Value> values;
    for (auto pair = first; pair != pairs.end(); ++pair) {
      if (pair->attribute == first->attribute && !has_value(values, pair->value)) {
        values.push_back({pair->value});
      }
    }
    attributes.emplace_back(first->attribute, std::move(values), first->indexed);
  }
  return Avt(std::move(attributes));
}

std::vector<Pair> pairs_of(const Avt& flat) {
  std::vector<Pair> pairs;
  for (const Attribute& attribute : flat.attributes()) {
    for (const Value& value : attribute.values()) {
      pairs.push_back({attribute.name(), value.name, attribute.indexed()});
    }
  }
  return pairs;
}

Description::Description(std::vector<Pair> listed)
    : pairs(std::move(listed)), features(tree_of(pairs)), fixed(fixed_tree_of(pairs)) {}

SharedDescription describe_lemma(const Avt& fixed, const Avt& features) {
  std::vector<Pair> pairs = pairs_of(fixed);
  for (Pair& pair : pairs_of(features)) {
    pair.attribute_flags.inflects = true;
    if (fixed.find(pair.attribute) == nullptr) pairs.push_back(std::move(pair));
  }
  for (Pair& pair : pairs) pair.value_flags = {.lemma = true, .listing = Listing::kEntry};
  return std::make_shared<const Description>(std::move(pairs));
}

std::uint64_t count_of(const InflectedForm& form, std::span<const Occurrence> occurrences) {
  for (const Occurrence& seen : occurrences) {
    if (seen.form == form.form && seen.features == form.features) return seen.count;
  }
  return 0;
}

std::vector<std::string_view> sorted_spellings(std::span<const InflectedForm> forms) {
  std::vector<std::string_view> spellings;
  for (const InflectedForm& form : forms) spellings.emplace_back(form.form);
  sort_uniquely(spellings);
  return spellings;
}

Avt combine_features(const Avt& fixed, const Avt& own) {
  std::vector<Attribute> attributes(fixed.attributes().begin(), fixed.attributes().end());
  for (const Attribute& attribute : own.attributes()) {
    const Attribute* twin = fixed.find(attribute.name());
    if (twin == nullptr) {
      attributes.push_back(attribute);
      continue;
    }
    std::vector<Value> common(attribute.values().begin(), attribute.values().end());
    std::erase_if(common, [twin](const Value& v) { return !has_value(twin->values(), v.name); });
    if (common.empty()) return Avt::none();
    attributes[static_cast<std::size_t>(twin - fixed.attributes().data())] =
        Attribute(attribute.name(), std::move(common), attribute.indexed() || twin->indexed());
  }
  return Avt(std::move(attributes));
}

bool applies(const Inflection& inflection, const EntryRecord& entry) {
  const Avt& fixed = entry.description->fixed;
  return holds(inflection.condition, entry.lemma, fixed) &&
         !combine_features(fixed, inflection.features).is_false();
}

std::vector<InflectedForm> Inflector::forms_of(const EntryRecord& entry) {
  std::vector<InflectedForm> forms;
  bool distinct = entry.supplements.empty();
  if (entry.rule) {
    const Cells& cells = cells_of(entry);
    distinct = distinct && cells.distinct;
    forms.reserve(cells.trees.size());
    for (std::size_t i = 0; i < cells.trees.size(); ++i) {
      if (cells.trees[i].is_false()) continue;
      const Inflection& inflection = entry.rule->inflections[i];
      if (!inflection.condition.is_always() &&
          !holds(inflection.condition, entry.lemma, entry.description->fixed))
        continue;
      try {
        forms.push_back({apply_operations(inflection.operations, entry.lemma), cells.trees[i],
                         inflection.use, inflection.tagging});
        require_word(forms.back().form, "form");
      } catch (const Error& error) {
        fail("entry ", quote(entry.lemma), ", ", place_of(*entry.rule, i), ": ", error.what());
      }
    }
  } else {
    forms.push_back({entry.lemma, entry.description->features});
  }
  for (const Supplement& supplement : entry.supplements) {
    const Avt& own = supplement.description->features;
    forms.push_back({supplement.form, combine_features(entry.description->fixed, own)});
    if (forms.back().features.is_false()) {
      fail("the supplement ", quote(supplement.form), ' ', own.to_string(),
           " contradicts its entry ", quote(entry.lemma), ' ',
           entry.description->fixed.to_string());
    }
  }
  if (!distinct) drop_repeats(forms);
  return forms;
}

const Inflector::Cells& Inflector::cells_of(const EntryRecord& entry) {
  const auto [found, is_new] = cells_.try_emplace({entry.description, entry.rule});
  Cells& cells = found->second;
  if (is_new) {
    for (const Inflection& inflection : entry.rule->inflections) {
      cells.trees.push_back(
          *trees_.insert(combine_features(entry.description->fixed, inflection.features)).first);
    }
    const std::unordered_set<Avt> different(cells.trees.begin(), cells.trees.end());
    cells.distinct = different.size() == cells.trees.size();
  }
  return cells;
}

void drop_repeats(std::vector<InflectedForm>& forms) {
  std::unordered_multimap<std::uint64_t, std::size_t> kept;
  kept.reserve(forms.size());
  std::size_t size = 0;
  for (InflectedForm& form : forms) {
    const std::uint64_t hash = hash_bytes(form.form, form.features.hash());
    const auto [first, last] = kept.equal_range(hash);
    if (std::any_of(first, last, [&](const auto& other) { return forms[other.second] == form; }))
      continue;
    kept.emplace(hash, size);
    if (&forms[size] != &form) forms[size] = std::move(form);
    ++size;
  }
  forms.resize(size);
}

void require_word(std::string_view text, std::string_view what) {
  if (text.empty()) fail("the ", what, " is empty");
  if (text.size() > limits::kWordBytes) {
    fail("the ", what, ' ', quote(text), " is longer than the limit of ", limits::kWordBytes,
         " bytes");
  }
  if (std::ranges::any_of(text, [](char c) { return static_cast<unsigned char>(c) < ' '; })) {
    fail("the ", what, ' ', quote(text), " has a tab, a line break or another control character");
  }
}

}  // namespace lexkb
