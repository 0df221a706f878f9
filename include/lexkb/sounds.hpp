// How words are pronounced, and where they divide.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/analyzer.hpp"

namespace lexkb {

/// The parts of a word. A space or a hyphen that the word has stays inside a part.
using Syllables = std::vector<std::string>;

struct Sounds {
  std::string pronunciation;    ///< In the alphabet's phonetic signs.
  std::string unknown_letters;  ///< Those that the alphabet lacks. They stand for themselves above.
  Syllables euphonic;
  Syllables phonetic;  ///< Of the pronunciation.
  Syllables morphological;
  Syllables hyphenation;  ///< At the end of a line. A pattern may change the spelling at a break.
};

/// Making one reads the alphabet, the syllabification rules and all exceptions, so keep it. Copies
/// are cheap, and any number of threads may use one at once.
class LEXKB_API Pronouncer {
 public:
  explicit Pronouncer(const KnowledgeBase& kb);

  [[nodiscard]] bool has_alphabet() const;
  [[nodiscard]] bool has_syllable_rules() const;
  [[nodiscard]] bool has_patterns() const;

  /// Of any word, known or not; its parts keep its capitals. Among several analyses, the first that
  /// has an exception counts. Throws Error for a text of more than 1,000 bytes.
  [[nodiscard]] Sounds sounds(std::string_view word) const;
  [[nodiscard]] Sounds sounds(const Analysis& analysis) const;

 private:
  Analyzer analyzer_;
  std::shared_ptr<const class SoundModel> model_;
};

}  // namespace lexkb
