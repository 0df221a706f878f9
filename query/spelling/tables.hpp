#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "kb/index/snapshot.hpp"
#include "kb/limits.hpp"
#include "query/spelling/folded_forms.hpp"
#include "query/spelling/key_graph.hpp"

namespace lexkb {

class CountedForms;

/// In bytes. No longer text is a form, even if its marks are typed apart from their letters.
inline constexpr std::size_t kLongestTypedWord = 3 * limits::kWordBytes;

/// What spelling derives from a snapshot. Each table is made when it is first needed, and all are
/// kept with the snapshot.
class SpellingTables {
 public:
  static const SpellingTables& of(const Snapshot& snapshot) {
    return snapshot.spelling_tables().get(snapshot);
  }

  explicit SpellingTables(const Snapshot& snapshot);

  [[nodiscard]] const FoldedForms& forms() const { return forms_.get(snapshot_); }
  [[nodiscard]] const KeyGraph& graph() const { return graph_.get(forms()); }
  [[nodiscard]] const CountedForms& counted_forms() const;

  /// The word's key, and after it the other keys that equivalent letters give it.
  [[nodiscard]] std::vector<std::u32string> keys_of(std::string_view word) const;

  /// The forms that are the word but for case, diacritics and equivalent letters.
  [[nodiscard]] std::vector<std::string> loose_spellings(std::string_view word) const;

  /// With the first of each group of equivalent letters in place of the others.
  [[nodiscard]] std::u32string standard_letters(std::string_view word) const;

  struct Form {
    std::string text;
    std::uint64_t count = 0;
  };

  /// The forms with this key that people should write, which those for analysis only are not.
  [[nodiscard]] std::vector<Form> forms_to_offer(std::u32string_view key) const;

 private:
  const Snapshot& snapshot_;
  std::vector<std::u32string> unlike_equivalents_;  ///< The groups that folding leaves apart.
  Lazy<FoldedForms> forms_;
  Lazy<KeyGraph> graph_;
  Lazy<CountedForms> counted_forms_;
};

}  // namespace lexkb
