#include "lexkb/paradigms.hpp"
#include "query/avt/set_algebra.hpp"
#include "query/avt/tree_builder.hpp"

namespace lexkb {

std::vector<MergedAnalysis> merge(std::span<const Analysis> analyses) {
  std::vector<MergedAnalysis> merged;
  for (const Analysis& analysis : analyses) {
    const auto absorbs = [&analysis](MergedAnalysis& earlier) {
      if (earlier.lemma != analysis.lemma) return false;
      SetAlgebra algebra;
      const SetId known = algebra.add(earlier.features);
      const std::optional<Avt> united = try_build_tree(
          algebra.diagram(), algebra.unite(known, algebra.add(analysis.features.tree())));
      if (united) earlier.features = *united;
      return united.has_value();
    };
    if (std::none_of(merged.begin(), merged.end(), absorbs))
      merged.push_back({std::string(analysis.lemma), analysis.features.tree()});
  }
  return merged;
}

}  // namespace lexkb
