#include "kb/lexicon/condition.hpp"

#include <algorithm>

#include "kb/avt/attributes.hpp"
#include "kb/text/hash.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

/// What one letter of the lemma may be.
struct LetterSet {
  std::string_view letters;
  bool is_complement = false;
  bool is_closed = true;
};

std::string_view take_letter(std::string_view& text) {
  const std::string_view letter = first_letters(text, 1);
  text.remove_prefix(letter.size());
  return letter;
}

std::vector<LetterSet> sets_of(std::string_view pattern) {
  std::vector<LetterSet> sets;
  while (!pattern.empty()) {
    if (pattern.front() != '[') {
      sets.push_back({take_letter(pattern)});
      continue;
    }
    const bool is_complement = pattern.starts_with("[^");
    pattern.remove_prefix(is_complement ? 2 : 1);
    const std::size_t end = pattern.find(']');
    sets.push_back({pattern.substr(0, end), is_complement, end != std::string_view::npos});
    pattern.remove_prefix(sets.back().is_closed ? end + 1 : pattern.size());
  }
  return sets;
}

bool matches(const Condition& test, std::string_view lemma) {
  const std::vector<LetterSet> sets = sets_of(test.pattern);
  const std::size_t letters = count_letters(lemma);
  if (sets.size() > letters || (test.kind == Condition::Kind::kIs && sets.size() < letters))
    return false;
  if (test.kind == Condition::Kind::kEnds)
    lemma.remove_prefix(first_letters(lemma, letters - sets.size()).size());
  return std::ranges::all_of(sets, [&lemma](const LetterSet& set) {
    return (set.letters.find(take_letter(lemma)) == std::string_view::npos) == set.is_complement;
  });
}

/// For each attribute, the entry has one of the values.
bool has_features(const Avt& fixed, const Avt& wanted) {
  return std::ranges::all_of(wanted.attributes(), [&fixed](const Attribute& attribute) {
    const Attribute* own = fixed.find(attribute.name());
    return own != nullptr && overlap(attribute, *own);
  });
}

std::string describe_operands(const Condition& condition, std::string_view separator) {
  std::vector<std::string> texts;
  for (const Condition& operand : condition.operands) {
    const bool is_loose = operand.operands.size() > 1 && operand.kind != Condition::Kind::kNot;
    texts.push_back(is_loose ? concat('(', describe(operand), ')') : describe(operand));
  }
  return join(texts, separator);
}

}  // namespace

bool holds(const Condition& condition, std::string_view lemma, const Avt& fixed) {
  const auto operand_holds = [&](const Condition& each) { return holds(each, lemma, fixed); };
  switch (condition.kind) {
    case Condition::Kind::kAnd:
      return std::ranges::all_of(condition.operands, operand_holds);
    case Condition::Kind::kOr:
      return std::ranges::any_of(condition.operands, operand_holds);
    case Condition::Kind::kNot:
      return std::ranges::none_of(condition.operands, operand_holds);
    case Condition::Kind::kHas:
      return has_features(fixed, condition.features);
    default:
      return matches(condition, lemma);
  }
}

void require_pattern(std::string_view pattern) {
  if (pattern.empty()) fail("this condition names no letter");
  for (const LetterSet& set : sets_of(pattern)) {
    if (!set.is_closed) fail("a set of letters in ", quote(pattern), " lacks its closing ]");
    if (set.letters.empty()) fail("a set of letters in ", quote(pattern), " is empty");
  }
}

std::string letters_of_pattern(std::string_view pattern) {
  std::string letters;
  for (const LetterSet& set : sets_of(pattern)) letters += set.letters;
  return letters;
}

std::string describe(const Condition& condition) {
  switch (condition.kind) {
    case Condition::Kind::kAnd:
      return describe_operands(condition, " and ");
    case Condition::Kind::kOr:
      return describe_operands(condition, " or ");
    case Condition::Kind::kNot:
      return condition.operands.size() == 1
                 ? "not " + describe_operands(condition, "")
                 : concat("not (", describe_operands(condition, " or "), ')');
    case Condition::Kind::kHas:
      return condition.features.to_string();
    default:
      return concat(kConditionNames[condition.kind], " \"", condition.pattern, '"');
  }
}

std::uint64_t hash_condition(std::uint64_t hash, const Condition& condition) {
  hash = hash_mix(hash_mix(hash, kConditionNames[condition.kind]), condition.pattern);
  hash = hash_mix(hash_mix(hash, condition.features.hash()), condition.operands.size());
  for (const Condition& operand : condition.operands) hash = hash_condition(hash, operand);
  return hash;
}

}  // namespace lexkb
