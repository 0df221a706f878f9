#pragma once

#include <optional>

#include "kb/index/index.hpp"
#include "kb/index/lazy.hpp"
#include "kb/text/latin_letters.hpp"

namespace lexkb {

class SpellingTables;
struct Stores;

/// The lexicon at one moment, in memory: the stored index, and a small one built on opening for
/// the lemmas that were edited since. Immutable, so threads need no lock.
class Snapshot {
 public:
  explicit Snapshot(Stores& stores);

  [[nodiscard]] const std::vector<std::u32string>& equivalent_letters() const {
    return equivalent_letters_;
  }

  [[nodiscard]] const LatinLetters& latin_letters() const { return latin_letters_; }

  /// Whether any analysis has been counted in a corpus.
  [[nodiscard]] bool has_counts() const {
    return base_->has_counts() || (patch_ && patch_->has_counts());
  }

  /// Readings are numbered from 0 across both indexes, for callers that keep a table about them.
  [[nodiscard]] std::size_t reading_count() const;
  [[nodiscard]] const Reading& reading(std::size_t number) const;
  [[nodiscard]] std::optional<std::size_t> number_of(const Reading& reading) const;

  /// Appends the analyses of exactly these bytes, except those that are for generation only.
  void append_analyses(std::string_view word, std::vector<Analysis>& analyses) const {
    base_->append_analyses(word, analyses);
    if (patch_) patch_->append_analyses(word, analyses);
  }

  [[nodiscard]] bool has_lemma(std::string_view lemma) const {
    return base_->find_lemma(lemma) || (patch_ && patch_->find_lemma(lemma));
  }

  /// Calls `visit(analysis)` for each form of the lemma whose reading's number is `wanted`.
  /// Says whether there is such a lemma.
  template <class Wanted, class Visit>
  bool for_each_form(std::string_view lemma, Wanted wanted, Visit visit) const {
    bool known = false;
    for_each_index([&](const Index& index, std::size_t first_reading) {
      if (const std::optional<std::uint32_t> number = index.find_lemma(lemma)) {
        index.for_each_form(
            *number, [&](std::uint32_t reading) { return wanted(first_reading + reading); }, visit);
        known = true;
      }
    });
    return known;
  }

  /// The same for all lemmas, in the order of their bytes.
  template <class Wanted, class Visit>
  void for_each_form(Wanted wanted, Visit visit) const {
    const std::size_t first_patched = base_->readings().size();
    const auto wanted_in_patch = [&](std::uint32_t reading) {
      return wanted(first_patched + reading);
    };
    std::uint32_t patched = 0;
    const auto visit_patched_before = [&](std::optional<std::string_view> lemma) {
      for (;
           patch_ && patched < patch_->lemmas_end() && (!lemma || patch_->lemma(patched) < *lemma);
           patched = patch_->next_lemma(patched)) {
        patch_->for_each_form(patched, wanted_in_patch, visit);
      }
    };
    for (std::uint32_t number = 0; number < base_->lemmas_end();
         number = base_->next_lemma(number)) {
      visit_patched_before(base_->lemma(number));
      if (!base_->is_hidden(number)) base_->for_each_form(number, wanted, visit);
    }
    visit_patched_before(std::nullopt);
  }

  /// For loose lookup and spelling, which derive them from the forms when they first need them.
  [[nodiscard]] const Lazy<SpellingTables>& spelling_tables() const { return spelling_tables_; }

 private:
  template <class Visit>
  void for_each_index(Visit visit) const {
    visit(*base_, 0);
    if (patch_) visit(*patch_, base_->readings().size());
  }

  std::unique_ptr<Index> base_;
  std::unique_ptr<Index> patch_;
  std::vector<std::u32string> equivalent_letters_;
  LatinLetters latin_letters_{equivalent_letters_};
  Lazy<SpellingTables> spelling_tables_;
};

}  // namespace lexkb
