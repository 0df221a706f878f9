#pragma once

#include "kb/stores/sound_store.hpp"
#include "query/sounds/syllabifier.hpp"

namespace lexkb {

/// The alphabet and the syllabification rules, with the exceptions of the lexicon and of the forms.
class SoundModel {
 public:
  /// An inflected form. A word that the lexicon lacks is its own lemma, with any features.
  struct Form {
    std::string_view text;
    std::string_view lemma;
    Avt features = {};
  };

  explicit SoundModel(Stores& stores) : SoundModel(stores, RecordStore(stores)) {}

  [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }
  [[nodiscard]] const Syllabifier& syllabifier() const { return syllabifier_; }

  /// Takes in what the phonetic transformation of an inflection rule gives.
  void add(const TransformedSound& sound);

  [[nodiscard]] bool has_exception(const Form& form) const;

  /// The form's own, else its transformation's, else its lemma's as far as that goes, else the
  /// alphabet's.
  [[nodiscard]] std::string pronunciation(const Form& form) const;

  /// The same for the lemma as the lexicon lists it, which transformations start from.
  [[nodiscard]] std::string pronunciation_of_lemma(const Form& form) const;

  /// `typed` is the form, perhaps with capitals or equivalent letters.
  [[nodiscard]] Sounds sounds(const Form& form, std::string_view typed) const;

 private:
  using Records = StringMap<std::vector<Record>>;
  using Divide = std::function<Breaks(std::u32string_view)>;

  SoundModel(Stores& stores, RecordStore records);

  /// Each is empty if no record that fits the form has this field.
  [[nodiscard]] std::string_view given(const Form& form, std::string_view field) const;
  [[nodiscard]] std::string_view of_lemma(const Form& form, std::string_view field) const;
  [[nodiscard]] std::string_view transformed(const Form& form) const;
  [[nodiscard]] std::optional<std::string> exceptional_pronunciation(const Form& form) const;

  /// The breaks that exceptions in this field give `word`, if there are any.
  [[nodiscard]] std::optional<Breaks> exceptional_breaks(const Form& form, std::string_view field,
                                                         std::u32string_view word,
                                                         const Divide& by_rules) const;
  [[nodiscard]] Breaks morphological(const Form& form, std::u32string_view word,
                                     const Breaks& euphonic) const;

  Alphabet alphabet_;
  Syllabifier syllabifier_;
  Records articles_;
  Records given_;
  StringMap<std::vector<TransformedSound>> transformed_;
};

}  // namespace lexkb
