#pragma once

#include "query/expressions/pattern.hpp"

namespace lexkb {

/// How a word of an expression is cited: by its form, its lemma, or an ellipsis.
inline std::string cited_word(std::string_view form, std::string_view lemma) {
  if (!form.empty()) return std::string(form);
  return std::string(lemma.empty() ? "…" : lemma);
}

inline bool is_variable(const PatternWord& word) { return word.form.empty() && word.lemma.empty(); }

/// The record's parts <target>, whose fixed words keep their capitals.
Pattern target_pattern(const Record& record);

/// A correspondence of expressions; one of words has a single word on each side.
struct Correspondence {
  /// From a <word> or an <expression>. Throws Error if a side is not one tree.
  explicit Correspondence(const Record& record);

  /// The source word whose inflection a target word takes: that with its label. The heads are
  /// partners unless a label pairs one of them otherwise.
  [[nodiscard]] std::optional<std::size_t> partner_of(std::size_t target_word) const;

  std::string lemma;
  std::string language;
  Pattern source;
  Pattern target;
};

/// Whether the record leads from the source to the target.
inline bool leads_forward(const Record& record) { return record.text("direction") != "backward"; }

}  // namespace lexkb
