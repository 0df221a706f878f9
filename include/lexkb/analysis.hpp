// What lookup and inflection answer with.
//
// An Analysis owns nothing: it points into a snapshot of the knowledge base. It is valid while the
// Analyzer that gave it lives, or the KnowledgeBase does and has not been refreshed.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>

#include "lexkb/avt.hpp"

namespace lexkb {

/// A form is not stored whole, but as the beginning of its lemma and an ending.
struct Spelling {
  std::string_view stem;
  std::string_view ending;

  [[nodiscard]] std::string to_string() const { return std::string(stem).append(ending); }

  friend bool operator==(const Spelling& spelling, std::string_view text) {
    return text.starts_with(spelling.stem) && text.substr(spelling.stem.size()) == spelling.ending;
  }
};

/// The tree of an analysis.
class LEXKB_API Features {
 public:
  explicit Features(const struct Reading& reading) : reading_(&reading) {}

  /// In notation, without labels.
  [[nodiscard]] std::string_view text() const;

  /// Built at the first call, and kept with the snapshot.
  [[nodiscard]] const Avt& tree() const;

 private:
  friend const Reading& reading_of(Features features) { return *features.reading_; }
  const Reading* reading_;
};

/// Some lexicons restrict a form: a variant that is understood but never written, or the reverse.
enum class Use : std::uint8_t { kBoth, kAnalysis, kGeneration };

/// A form, its lemma and its features.
struct Analysis {
  Analysis(Spelling spelling, std::string_view headword, Features tree, std::uint32_t occurrences,
           Use restriction)
      : form(spelling), lemma(headword), features(tree), count(occurrences), use(restriction) {}

  Spelling form;
  std::string_view lemma;
  Features features;
  std::uint32_t count;  ///< Occurrences in the corpora that were imported.
  Use use;
};

LEXKB_API std::ostream& operator<<(std::ostream& out, const Spelling& spelling);
LEXKB_API std::ostream& operator<<(std::ostream& out, Features features);

}  // namespace lexkb
