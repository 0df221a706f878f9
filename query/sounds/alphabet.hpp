#pragma once

#include "kb/records/record_store.hpp"
#include "query/sounds/context.hpp"

namespace lexkb {

/// The alphabet section, ready to read words. Units point into it and into the word.
class Alphabet {
 public:
  explicit Alphabet(RecordStore& records);
  Alphabet(const Alphabet&) = delete;
  Alphabet& operator=(const Alphabet&) = delete;
  ~Alphabet() = default;

  [[nodiscard]] bool empty() const { return signs_of_letters_.empty(); }
  Classes& classes() { return classes_; }

  /// Small and standard letters, one for each of the text's. All that follows takes such words.
  [[nodiscard]] std::u32string plain(std::string_view text) const;
  [[nodiscard]] Spell speller() const {
    return [this](std::string_view text) { return plain(text); };
  }

  [[nodiscard]] bool has(char32_t letter) const {
    return is_edge(letter) || signs_of_letters_.contains(letter);
  }
  [[nodiscard]] bool is_edge(char32_t letter) const { return specials_.contains(letter); }

  /// Letters and groups, of which none reaches across a cut. An unknown letter has no signs.
  [[nodiscard]] std::vector<Unit> units(std::u32string_view word, const Breaks& cuts = {}) const;
  [[nodiscard]] std::string transcribe(std::u32string_view word) const;

  /// The signs of a pronunciation, longest first. A stress mark is part of no unit's text.
  [[nodiscard]] std::vector<Unit> signs_of(std::u32string_view pronunciation) const;
  [[nodiscard]] bool has_sign(std::u32string_view sign) const { return signs_.contains(sign); }

 private:
  struct Group {
    std::u32string letters;
    std::string signs;
    std::string kind;
    Context context;
  };

  void add_letters(const std::vector<Record>& letters);

  std::unordered_map<char32_t, std::string> signs_of_letters_;
  std::unordered_map<char32_t, std::string> specials_{{U' ', " "}};
  std::unordered_map<char32_t, char32_t> plain_letters_;
  std::unordered_map<char32_t, std::vector<Group>> groups_;  ///< By first letter, longest first.
  std::set<std::u32string, std::less<>> signs_;
  std::size_t longest_sign_ = 1;
  Classes classes_;
};

}  // namespace lexkb
