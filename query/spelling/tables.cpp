#include "query/spelling/tables.hpp"

#include <algorithm>
#include <utility>

#include "kb/text/folding.hpp"
#include "kb/text/unicode.hpp"
#include "query/morphology/standard_spelling.hpp"

namespace lexkb {
namespace {

/// Equivalent letters are tried in every combination until there are so many.
constexpr std::size_t kMostKeys = 64;

/// The different keys of the letter and of its equivalents in either case, its own first.
std::vector<std::u32string> keys_of_letter(char32_t letter,
                                           const std::vector<std::u32string>& groups) {
  std::vector<std::u32string> keys;
  const auto add = [&](char32_t each) {
    std::u32string key;
    append_folded(key, each);
    if (std::ranges::find(keys, key) == keys.end()) keys.push_back(std::move(key));
  };
  add(letter);
  for (const std::u32string& group : groups) {
    if (std::ranges::find(group, lower_letter(letter), lower_letter) != group.end())
      std::ranges::for_each(group, add);
  }
  return keys;
}

bool folds_alike(const std::u32string& group) {
  std::u32string keys;
  for (const char32_t letter : group) append_folded(keys, letter);
  return keys.size() == group.size() && keys.find_first_not_of(keys[0]) == std::u32string::npos;
}

}  // namespace

SpellingTables::SpellingTables(const Snapshot& snapshot) : snapshot_(snapshot) {
  for (const std::u32string& group : snapshot.equivalent_letters()) {
    if (!folds_alike(group)) unlike_equivalents_.push_back(group);
  }
}

// Folding the equivalents instead would make `a` and `i` one letter where `â` is `î`.
std::vector<std::u32string> SpellingTables::keys_of(std::string_view word) const {
  if (unlike_equivalents_.empty()) return {fold(word)};
  std::vector<std::u32string> keys(1);
  for (const char32_t letter : to_letters(to_nfc(word))) {
    const std::vector<std::u32string> choices = keys_of_letter(letter, unlike_equivalents_);
    const std::size_t count = keys.size();
    for (std::size_t choice = 1; choice < choices.size() && keys.size() < kMostKeys; ++choice) {
      for (std::size_t i = 0; i < count; ++i) keys.push_back(keys[i] + choices[choice]);
    }
    for (std::size_t i = 0; i < count; ++i) keys[i] += choices.front();
  }
  return keys;
}

std::vector<std::string> SpellingTables::loose_spellings(std::string_view word) const {
  std::vector<std::string> found;
  for (const std::u32string& key : keys_of(word)) {
    for (std::string& spelling : forms().spellings(key)) {
      if (std::ranges::find(found, spelling) == found.end()) found.push_back(std::move(spelling));
    }
  }
  return found;
}

std::u32string SpellingTables::standard_letters(std::string_view word) const {
  return to_letters(standard_spelling(snapshot_, word));
}

std::vector<SpellingTables::Form> SpellingTables::forms_to_offer(std::u32string_view key) const {
  std::vector<Form> offered;
  std::vector<Analysis> analyses;
  for (std::string& spelling : forms().spellings(key)) {
    analyses.clear();
    snapshot_.append_analyses(spelling, analyses);
    std::erase_if(analyses, [](const Analysis& each) { return each.use != Use::kBoth; });
    if (analyses.empty()) continue;
    offered.push_back({std::move(spelling)});
    for (const Analysis& analysis : analyses) offered.back().count += analysis.count;
  }
  return offered;
}

}  // namespace lexkb
