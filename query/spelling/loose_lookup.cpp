// Apart from the rest of the Analyzer, so that an app that only looks up links none of this.
#include <algorithm>

#include "lexkb/analyzer.hpp"
#include "query/spelling/tables.hpp"

namespace lexkb {

std::vector<Analysis> Analyzer::lookup_loosely(std::string_view word) const {
  std::vector<Analysis> analyses = lookup(word);
  if (word.empty() || word.size() > kLongestTypedWord) return analyses;
  const auto strict = static_cast<std::ptrdiff_t>(analyses.size());
  for (const std::string& spelling : SpellingTables::of(*snapshot_).loose_spellings(word)) {
    const auto has_it = [&](const Analysis& analysis) { return analysis.form == spelling; };
    if (std::none_of(analyses.begin(), analyses.begin() + strict, has_it))
      snapshot_->append_analyses(spelling, analyses);
  }
  if (snapshot_->has_counts()) {
    std::stable_sort(
        analyses.begin() + strict, analyses.end(),
        [](const Analysis& left, const Analysis& right) { return left.count > right.count; });
  }
  return analyses;
}

}  // namespace lexkb
