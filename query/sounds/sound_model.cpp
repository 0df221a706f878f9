#include "query/sounds/sound_model.hpp"

#include <algorithm>
#include <utility>

#include "kb/text/unicode.hpp"
#include "lexkb/algebra.hpp"

namespace lexkb {
namespace {

template <class Wanted>
const Record* first_fitting(const StringMap<std::vector<Record>>& records, std::string_view key,
                            const SoundModel::Form& form, Wanted is_wanted) {
  const auto found = records.find(key);
  if (found == records.end()) return nullptr;
  for (const Record& record : found->second) {
    if (is_wanted(record) && compatible(record.tree("features"), form.features)) return &record;
  }
  return nullptr;
}

/// Corrects a form's breaks as the exception corrects its lemma's, in the syllables they share.
Breaks carried_over(const Breaks& exception, const Breaks& of_lemma, Breaks of_form,
                    std::u32string_view lemma, std::u32string_view form) {
  const auto shared =
      static_cast<std::size_t>(std::ranges::mismatch(lemma, form).in1 - lemma.begin());
  std::size_t end = shared;
  while (end > 0 && end < lemma.size() && !exception.contains(end)) --end;
  bool is_owed = false;  // A break was taken away, and none has been put in its place.
  for (std::size_t at = 1; at < end; ++at) {
    if (exception.contains(at)) {
      if (!of_lemma.contains(at)) of_form.insert(at);
      is_owed = false;
    } else if (of_lemma.contains(at)) {
      is_owed |= of_form.erase(at) > 0;
    }
  }
  if (is_owed && end < form.size() && exception.contains(end)) of_form.insert(end);
  return of_form;
}

Syllables parts_of(std::string_view text, const Breaks& breaks) {
  Syllables parts(1);
  for (std::size_t at = 0; !text.empty(); ++at) {
    if (breaks.contains(at)) parts.emplace_back();
    append_letter(parts.back(), pop_letter(text));
  }
  return parts;
}

}  // namespace

SoundModel::SoundModel(Stores& stores, RecordStore records)
    : alphabet_(records), syllabifier_(records, alphabet_) {
  for (const std::string& lemma : SoundStore(stores).lemmas_with_exceptions())
    articles_.emplace(lemma, records.find("articles", lemma));
  for (const Record& form : records.all("given_forms")) given_[form.text("form")].push_back(form);
}

void SoundModel::add(const TransformedSound& sound) { transformed_[sound.form].push_back(sound); }

std::string_view SoundModel::given(const Form& form, std::string_view field) const {
  const Record* found = first_fitting(given_, form.text, form, [&](const Record& record) {
    return record.has(field) && (!record.has("lemma") || record.text("lemma") == form.lemma ||
                                 (form.features.is_true() && form.lemma == form.text));
  });
  return found != nullptr ? found->text(field) : std::string_view();
}

std::string_view SoundModel::of_lemma(const Form& form, std::string_view field) const {
  const Record* found = first_fitting(articles_, form.lemma, form,
                                      [&](const Record& record) { return record.has(field); });
  return found != nullptr ? found->text(field) : std::string_view();
}

std::string_view SoundModel::transformed(const Form& form) const {
  const auto found = transformed_.find(form.text);
  if (found == transformed_.end()) return {};
  for (const TransformedSound& sound : found->second) {
    if (sound.lemma == form.lemma && sound.features == form.features) return sound.pronunciation;
  }
  return {};
}

bool SoundModel::has_exception(const Form& form) const {
  const auto has_field = [&](std::string_view field) { return !given(form, field).empty(); };
  return std::ranges::any_of(
             std::initializer_list<std::string_view>{"pronunciation", "euphonic_syllables",
                                                     "phonetic_syllables",
                                                     "morphological_syllables", "hyphenation"},
             has_field) ||
         !transformed(form).empty() ||
         first_fitting(articles_, form.lemma, form, [](const Record&) { return true; }) != nullptr;
}

std::optional<std::string> SoundModel::exceptional_pronunciation(const Form& form) const {
  for (const std::string_view own : {given(form, "pronunciation"), transformed(form)}) {
    if (!own.empty()) return std::string(own);
  }
  std::string_view exception = of_lemma(form, "pronunciation");
  if (exception.empty()) return std::nullopt;
  if (form.text == form.lemma) return std::string(exception);
  // The exception holds for the stem if it ends as the alphabet says that the lemma does.
  const std::string regular_lemma = alphabet_.transcribe(alphabet_.plain(form.lemma));
  const std::string regular_form = alphabet_.transcribe(alphabet_.plain(form.text));
  const std::size_t shared = common_prefix_size(regular_lemma, regular_form);
  if (shared == 0 || !exception.ends_with(regular_lemma.substr(shared))) return std::nullopt;
  exception.remove_suffix(regular_lemma.size() - shared);
  return concat(exception, regular_form.substr(shared));
}

std::string SoundModel::pronunciation(const Form& form) const {
  std::optional<std::string> exception = exceptional_pronunciation(form);
  return exception ? std::move(*exception) : alphabet_.transcribe(alphabet_.plain(form.text));
}

std::string SoundModel::pronunciation_of_lemma(const Form& form) const {
  for (const std::string_view exception :
       {of_lemma(form, "pronunciation"), given({form.lemma, form.lemma}, "pronunciation")}) {
    if (!exception.empty()) return std::string(exception);
  }
  return alphabet_.transcribe(alphabet_.plain(form.lemma));
}

std::optional<Breaks> SoundModel::exceptional_breaks(const Form& form, std::string_view field,
                                                     std::u32string_view word,
                                                     const Divide& by_rules) const {
  const bool is_phonetic = field == "phonetic_syllables";
  const auto spell = [&](std::string_view text) {
    return is_phonetic ? to_letters(text) : alphabet_.plain(text);
  };
  if (const std::string_view own = given(form, field); !own.empty()) {
    if (std::optional<Breaks> breaks = breaks_written(spell(own), word)) return breaks;
  }
  const std::string_view written = of_lemma(form, field);
  if (written.empty()) return std::nullopt;
  const std::u32string lemma =
      is_phonetic ? to_letters(pronunciation_of_lemma(form)) : spell(form.lemma);
  const std::optional<Breaks> exception = breaks_written(spell(written), lemma);
  if (!exception) return std::nullopt;
  return carried_over(*exception, by_rules(lemma), by_rules(word), lemma, word);
}

Breaks SoundModel::morphological(const Form& form, std::u32string_view word,
                                 const Breaks& euphonic) const {
  const Record* article = first_fitting(articles_, form.lemma, form, [](const Record& record) {
    return !record.parts("segment").empty();
  });
  const auto cuts_of = [&](std::u32string_view text) {
    return article != nullptr ? syllabifier_.between_morphemes(text, *article) : Breaks();
  };
  const Divide by_rules = [&](std::u32string_view text) {
    return syllabifier_.euphonic(text, cuts_of(text));
  };
  std::optional<Breaks> exception =
      exceptional_breaks(form, "morphological_syllables", word, by_rules);
  if (exception) return std::move(*exception);
  return cuts_of(word).empty() ? euphonic : by_rules(word);
}

Sounds SoundModel::sounds(const Form& form, std::string_view typed) const {
  Sounds sounds;
  const std::u32string word = alphabet_.plain(form.text);
  if (std::optional<std::string> exception = exceptional_pronunciation(form)) {
    sounds.pronunciation = std::move(*exception);
  } else {
    sounds.pronunciation = alphabet_.transcribe(word);
    for (std::size_t i = 0; i < word.size(); ++i) {
      if (!alphabet_.has(word[i]) && word.find(word[i]) == i)
        append_letter(sounds.unknown_letters, word[i]);
    }
  }

  const Divide by_signs = [this](std::u32string_view text) { return syllabifier_.phonetic(text); };
  const std::u32string signs = to_letters(sounds.pronunciation);
  const std::optional<Breaks> phonetic =
      exceptional_breaks(form, "phonetic_syllables", signs, by_signs);
  sounds.phonetic = parts_of(sounds.pronunciation, phonetic ? *phonetic : by_signs(signs));

  const Divide by_letters = [this](std::u32string_view text) {
    return syllabifier_.euphonic(text);
  };
  const std::optional<Breaks> exception =
      exceptional_breaks(form, "euphonic_syllables", word, by_letters);
  const Breaks euphonic = exception ? *exception : by_letters(word);
  sounds.euphonic = parts_of(typed, euphonic);
  sounds.morphological = parts_of(typed, morphological(form, word, euphonic));

  if (const auto own = breaks_written(alphabet_.plain(given(form, "hyphenation")), word)) {
    sounds.hyphenation = parts_of(typed, *own);
  } else if (syllabifier_.has_patterns() && !exception) {
    sounds.hyphenation = syllabifier_.by_patterns(typed);
  } else {
    sounds.hyphenation = parts_of(typed, syllabifier_.away_from_edges(word, euphonic));
  }
  return sounds;
}

}  // namespace lexkb
