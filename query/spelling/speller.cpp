#include "lexkb/speller.hpp"

#include <algorithm>

#include "kb/text/capitals.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"
#include "query/morphology/standard_spelling.hpp"
#include "query/spelling/completion.hpp"
#include "query/spelling/suggestions.hpp"

namespace lexkb {
namespace {

/// With more hyphens, a word is right only if it is a form as a whole.
constexpr std::ptrdiff_t kMostHyphens = 6;

/// Digits, which single marks may part as in 1.000,5 and 12:30, with a sign and a percent sign.
bool is_number(std::string_view word) {
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  if (word.ends_with('%')) word.remove_suffix(1);
  bool after_digit = false;
  for (const char c : word) {
    const bool parts_digits = after_digit && std::string_view(".,:/-").find(c) != std::string::npos;
    if (!is_digit(c) && !parts_digits) return false;
    after_digit = is_digit(c);
  }
  return after_digit;
}

}  // namespace

class Speller::Words {
 public:
  explicit Words(const Analyzer& analyzer)
      : analyzer_(analyzer), tables_(SpellingTables::of(snapshot_of(analyzer))) {}

  [[nodiscard]] const SpellingTables& tables() const { return tables_; }

  /// The word is in NFC.
  [[nodiscard]] bool has(std::string_view word) const {
    if (is_number(word) || is_form(word)) return true;
    if (std::ranges::count(word, '-') > kMostHyphens) return false;
    for (std::size_t at = word.find('-', 1); at < word.size() - 1; at = word.find('-', at + 1)) {
      const std::string_view first = word.substr(0, at);
      const std::string_view second = word.substr(at + 1);
      if (first.ends_with('-') || second.starts_with('-')) return false;
      // The hyphen may belong to a clitic on either side.
      if ((is_form(word.substr(0, at + 1)) || is_number(first) || is_form(first)) &&
          (has(second) || has(word.substr(at)))) {
        return true;
      }
    }
    return false;
  }

 private:
  [[nodiscard]] bool is_form(std::string_view word) const {
    const Capitals capitals = capitals_of(word);
    const std::vector<Analysis> analyses = analyzer_.lookup(word);
    if (capitals == Capitals::kSome) {
      // Lookup falls back on lower case, which such a word may not.
      return !analyses.empty() && capitals_of(analyses[0].form.to_string()) != Capitals::kNone;
    }
    return !analyses.empty() || (capitals != Capitals::kNone && is_in_capitals(word, capitals));
  }

  /// For the forms that lower case does not lead back to, as from PARIS and STRASSE.
  [[nodiscard]] bool is_in_capitals(std::string_view word, Capitals capitals) const {
    const std::u32string letters = tables_.standard_letters(word);
    return std::ranges::any_of(tables_.loose_spellings(word), [&](const std::string& form) {
      return tables_.standard_letters(with_capitals(form, capitals)) == letters;
    });
  }

  Analyzer analyzer_;
  const SpellingTables& tables_;
};

Speller::Speller(const Analyzer& analyzer) : words_(std::make_shared<const Words>(analyzer)) {}

bool Speller::is_word(std::string_view word) const {
  return !word.empty() && word.size() <= kLongestTypedWord && words_->has(to_nfc(word));
}

std::vector<std::string> Speller::suggest(std::string_view word, std::size_t limit) const {
  if (word.empty() || word.size() > kLongestTypedWord) return {};
  return suggestions(words_->tables(), to_nfc(word), limit);
}

std::vector<std::string> Speller::complete(std::string_view beginning, std::size_t limit) const {
  if (beginning.size() > kLongestTypedWord) return {};
  return completions(words_->tables(), beginning, limit);
}

std::string with_standard_letters(const Analyzer& analyzer, std::string_view word) {
  return standard_spelling(snapshot_of(analyzer), word);
}

}  // namespace lexkb
