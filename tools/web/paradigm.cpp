#include "tools/web/paradigm.hpp"

#include <algorithm>
#include <utility>

#include "tools/cli/show/wording.hpp"

namespace lexkb::web {
namespace {

using Group = std::vector<cli::GridForm>;

void place(cli::GridForm form, std::vector<Group>& groups) {
  std::vector<Attribute>& own = form.attributes;
  for (Group& group : groups) {
    const std::vector<Attribute>& model = group.front().attributes;
    if (!std::ranges::is_permutation(own, model, {}, &Attribute::name, &Attribute::name)) continue;
    std::ranges::stable_sort(own, {}, [&](const Attribute& attribute) {
      return std::ranges::find(model, attribute.name(), &Attribute::name);
    });
    group.push_back(std::move(form));
    return;
  }
  groups.push_back({std::move(form)});
}

}  // namespace

std::vector<cli::Grid> grids_of(const Entry& entry, std::span<const Form> forms,
                                const KnowledgeBase& kb) {
  const std::vector<Attribute> fixed = cli::flatten(entry.fixed_features);
  std::vector<Group> groups;
  for (const Form& form : forms) {
    std::vector<Attribute> attributes = cli::flatten(form.features);
    for (const Attribute& attribute : fixed) std::erase(attributes, attribute);
    place({form.spelling, std::move(attributes)}, groups);
  }
  const cli::ValueOrder order(entry.features,
                              kb.has_tree("configurator") ? kb.tree("configurator") : Avt());
  std::vector<cli::Grid> grids;
  grids.reserve(groups.size());
  for (const Group& group : groups) grids.push_back(cli::make_grid(group, order));
  return grids;
}

}  // namespace lexkb::web
