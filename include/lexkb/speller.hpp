// Words as people type them: without diacritics, unfinished, or with typos.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/analyzer.hpp"

namespace lexkb {

/// Knows all the forms of an Analyzer's snapshot, and keeps it alive. Making or copying one is
/// cheap: the first call that needs to reads the whole lexicon, into tables that stay with the
/// snapshot. Any number of threads may use one at once.
class LEXKB_API Speller {
 public:
  explicit Speller(const Analyzer& analyzer);

  /// Whether it is rightly spelled.
  [[nodiscard]] bool is_word(std::string_view word) const;

  /// Words that may have been meant, best first, in the case of the word as it was typed. Those
  /// that differ only in diacritics come before all others. The word itself is never among them.
  [[nodiscard]] std::vector<std::string> suggest(std::string_view word,
                                                 std::size_t limit = 5) const;

  /// Forms that begin so, but for case and diacritics: the frequent and the short ones first.
  [[nodiscard]] std::vector<std::string> complete(std::string_view beginning,
                                                  std::size_t limit = 10) const;

 private:
  class Words;
  std::shared_ptr<const Words> words_;
};

/// The word with the standard letter in place of each equivalent one: `țară` for `ţară`.
LEXKB_API std::string with_standard_letters(const Analyzer& analyzer, std::string_view word);

}  // namespace lexkb
