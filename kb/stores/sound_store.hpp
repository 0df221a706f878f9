#pragma once

#include "kb/stores/stores.hpp"
#include "lexkb/sounds.hpp"

namespace lexkb {

struct TransformedSound {
  std::string lemma;
  std::string form;
  Avt features;
  std::string pronunciation;
};

/// The sounds that are derived for the inflected forms.
class SoundStore {
 public:
  explicit SoundStore(Stores& stores) : stores_(stores), database_(stores.database) {}

  /// The lemmas whose articles have a pronunciation, syllables or morphemes.
  std::vector<std::string> lemmas_with_exceptions();
  std::vector<TransformedSound> transformed();
  void copy_to(Stores& packed);

  // The rest is for a working file.

  /// A hash of the sections that all sounds depend on. Nothing if there is no alphabet.
  std::optional<std::int64_t> digest_of_sections();

  /// The hash as it was when the sounds were derived.
  std::optional<std::int64_t> derived_digest();

  /// Removes all sounds, before those of these sections are added.
  void start_over(std::optional<std::int64_t> digest);
  void remove(std::string_view lemma);

  /// Each form's position in the entry, in the order in which the forms are loaded.
  std::vector<std::int64_t> positions(RowId entry);
  void add(std::string_view lemma, RowId entry, std::int64_t position, std::string_view form,
           const Sounds& sounds);
  void add(const TransformedSound& sound);

 private:
  bool has_table(std::string_view name);

  Stores& stores_;
  Database& database_;
};

}  // namespace lexkb
