#pragma once

#include "query/sounds/alphabet.hpp"
#include "query/sounds/liang.hpp"

namespace lexkb {

/// The syllabification section, without any exception. Words are plain, unless it says otherwise.
class Syllabifier {
 public:
  Syllabifier(RecordStore& records, Alphabet& alphabet);

  [[nodiscard]] bool has_rules() const { return !euphonic_.empty() || !phonetic_.empty(); }
  [[nodiscard]] bool has_patterns() const { return !patterns_.empty(); }

  /// With cuts, it breaks there, and divides each piece on its own.
  [[nodiscard]] Breaks euphonic(std::u32string_view word, const Breaks& cuts = {}) const;
  [[nodiscard]] Breaks phonetic(std::u32string_view pronunciation) const;

  /// The boundaries that the morphological rules break, in a form of the article's lemma.
  [[nodiscard]] Breaks between_morphemes(std::u32string_view word, const Record& article) const;

  /// Those that leave enough letters at the edges for the end of a line.
  [[nodiscard]] Breaks away_from_edges(std::u32string_view word, Breaks breaks) const;

  /// Of a word as it was typed.
  [[nodiscard]] Syllables by_patterns(std::string_view word) const;

 private:
  struct Rule {
    Context context;
    bool is_break = false;
  };

  static void add_breaks(std::span<const Rule> rules, std::span<const Unit> units, Breaks& breaks);

  const Alphabet& alphabet_;
  std::vector<Rule> euphonic_;
  std::vector<Rule> phonetic_;
  std::vector<Rule> morphological_;
  std::map<std::u32string, std::string> kinds_of_morphemes_;
  LiangPatterns patterns_;
  std::size_t left_minimum_ = 2;
  std::size_t right_minimum_ = 2;
};

/// The breaks of syllables that are written with hyphens. Nothing unless they spell the word.
std::optional<Breaks> breaks_written(std::u32string_view syllables, std::u32string_view word);

}  // namespace lexkb
