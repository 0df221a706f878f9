#include "query/editing/induction.hpp"

#include <algorithm>
#include <utility>

#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

using Kind = Operation::Kind;

/// Longer stretches are replaced whole, since aligning them takes cubic time.
constexpr std::size_t kLongestAligned = 64;

struct Block {
  std::size_t in_lemma = 0;
  std::size_t in_form = 0;
  std::size_t size = 0;
};

/// The longest run of letters that both have; of equals, the first.
Block longest_block(std::u32string_view lemma, std::u32string_view form) {
  const bool too_long = std::max(lemma.size(), form.size()) > kLongestAligned;
  Block best;
  for (std::size_t i = 0; i + best.size < lemma.size() && !(too_long && i > 0); ++i) {
    for (std::size_t j = 0; j + best.size < form.size(); ++j) {
      const std::u32string_view rest = lemma.substr(i);
      const auto size =
          static_cast<std::size_t>(std::ranges::mismatch(rest, form.substr(j)).in1 - rest.begin());
      if (size > best.size) best = {i, j, size};
    }
  }
  return best;
}

Operation edit(Edge from, std::size_t position, std::size_t length, std::u32string_view letters) {
  Operation operation{Kind::kReplace,
                      from,
                      {},
                      static_cast<std::uint32_t>(position),
                      static_cast<std::uint32_t>(length),
                      to_utf8(letters)};
  if (letters.empty()) operation.kind = Kind::kDelete;
  if (length > 0) return operation;
  operation.kind = Kind::kInsert;
  const std::string word(trim(operation.text));
  if (position == 0 && !word.empty() &&
      operation.text == (from == Edge::kBegin ? word + ' ' : ' ' + word)) {
    return {.kind = Kind::kAdd, .from = from, .text = word};
  }
  return operation;
}

/// Turns a stretch of the lemma, which `after` more letters follow, into a stretch of the form.
/// The edits go from left to right, so that none moves the place of a later one.
void align(std::u32string_view lemma, std::u32string_view form, bool at_start, std::size_t after,
           std::vector<Operation>& operations) {
  if (lemma.empty() && form.empty()) return;
  // One letter that also occurs inside an affix is chance; at the very end, it follows an infix.
  Block block = lemma.size() > 1 ? longest_block(lemma, form) : Block();
  if (lemma.size() == 1 && !at_start && form.ends_with(lemma)) block = {0, form.size() - 1, 1};
  if (block.size == 0) {
    operations.push_back(at_start ? edit(Edge::kBegin, 0, lemma.size(), form)
                                  : edit(Edge::kEnd, after, lemma.size(), form));
    return;
  }
  align(lemma.substr(0, block.in_lemma), form.substr(0, block.in_form), at_start,
        after + lemma.size() - block.in_lemma, operations);
  align(lemma.substr(block.in_lemma + block.size), form.substr(block.in_form + block.size), false,
        after, operations);
}

Operation replace_all(std::string_view form) {
  return {
      .kind = Kind::kReplace, .from = Edge::kBegin, .to = Edge::kEnd, .text = std::string(form)};
}

}  // namespace

std::vector<Operation> induce_operations(std::string_view lemma, std::string_view form) {
  if (lemma == form) return {};
  const std::u32string from = to_letters(lemma);
  const std::u32string to = to_letters(form);
  const Block stem = longest_block(from, to);
  const bool suppletive =
      stem.size == 0 || (stem.size == 1 && stem.in_lemma > 0 && from.size() > 3);
  if (suppletive) return {replace_all(form)};

  std::vector<Operation> operations;
  const std::u32string_view old_letters = from;
  const std::u32string_view new_letters = to;
  align(old_letters.substr(0, stem.in_lemma), new_letters.substr(0, stem.in_form), true,
        from.size() - stem.in_lemma, operations);
  align(old_letters.substr(stem.in_lemma + stem.size), new_letters.substr(stem.in_form + stem.size),
        false, 0, operations);
  if (is_surely_nfc(lemma) && is_surely_nfc(form)) return operations;

  // A mark can compose with its new neighbour half way, and shift the later edits.
  try {
    if (apply_operations(operations, lemma) == form) return operations;
  } catch (const Error&) {  // NOLINT(bugprone-empty-catch): the same remedy applies
  }
  return {replace_all(form)};
}

std::optional<Avt> inflected_part(const Avt& fixed, const Avt& features) {
  std::vector<Attribute> own;
  for (const Attribute& attribute : features.attributes()) {
    const Attribute* twin = fixed.find(attribute.name());
    if (twin == nullptr || !(*twin == attribute)) own.push_back(attribute);
  }
  Avt part(std::move(own));
  if (combine_features(fixed, part) == features) return part;
  return std::nullopt;
}

EntryRecord with_own_rule(EntryRecord entry, std::span<const InflectedForm> forms) {
  const auto has_fixed_pairs = [&](const InflectedForm& form) {
    return inflected_part(entry.description->fixed, form.features).has_value();
  };
  if (!std::ranges::all_of(forms, has_fixed_pairs))
    entry.description = describe_lemma({}, entry.description->features);
  const Avt fixed = entry.description->fixed;

  // A supplement that still holds stays one, unless the rule would then have no inflection.
  std::vector<InflectedForm> inflected(forms.begin(), forms.end());
  for (Supplement& supplement : std::exchange(entry.supplements, {})) {
    const InflectedForm form{supplement.form,
                             combine_features(fixed, supplement.description->features)};
    if (inflected.size() > 1 && std::erase(inflected, form) > 0)
      entry.supplements.push_back(std::move(supplement));
  }

  Rule rule;
  for (const InflectedForm& form : inflected) {
    rule.inflections.push_back({inflected_part(fixed, form.features).value_or(form.features),
                                induce_operations(entry.lemma, form.form), form.use, form.tagging});
  }
  rule.name = content_name(rule);
  entry.rule = std::make_shared<const Rule>(std::move(rule));
  return entry;
}

bool same_forms(std::span<const InflectedForm> left, std::span<const InflectedForm> right) {
  if (left.size() != right.size()) return false;
  if (std::ranges::equal(left, right)) return true;
  std::vector<InflectedForm> both(left.begin(), left.end());
  both.insert(both.end(), right.begin(), right.end());
  drop_repeats(both);
  return both.size() == left.size();
}

bool stands_for(Inflector& inflector, const EntryRecord& entry,
                std::span<const InflectedForm> forms) {
  try {
    return same_forms(inflector.forms_of(entry), forms);
  } catch (const Error&) {
    return false;
  }
}

}  // namespace lexkb
