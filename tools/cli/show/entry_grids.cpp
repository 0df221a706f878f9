#include "tools/cli/show/entry_grids.hpp"

#include <algorithm>
#include <utility>

#include "tools/cli/show/wording.hpp"

namespace lexkb::cli {
namespace {

/// Puts the form's attributes in the model's order, if the two have the same ones.
bool align(GridForm& form, const GridForm& model) {
  if (form.attributes.size() != model.attributes.size()) return false;
  std::vector<Attribute> rest = form.attributes;
  std::vector<Attribute> aligned;
  for (const Attribute& attribute : model.attributes) {
    const auto found = std::ranges::find(rest, attribute.name(), &Attribute::name);
    if (found == rest.end()) return false;
    aligned.push_back(*found);
    rest.erase(found);
  }
  form.attributes = std::move(aligned);
  return true;
}

void add_to_its_group(GridForm form, std::vector<std::vector<GridForm>>& groups) {
  std::size_t group = 0;
  while (group < groups.size() && !align(form, groups[group].front())) ++group;
  if (group == groups.size()) groups.emplace_back();
  groups[group].push_back(std::move(form));
}

}  // namespace

Avt configurator_of(const KnowledgeBase& kb) {
  return kb.has_tree("configurator") ? kb.tree("configurator") : Avt();
}

std::vector<Grid> grids_of(const Entry& entry, std::span<const Form> forms,
                           const Avt& configurator) {
  const std::vector<Attribute> fixed = flatten(entry.fixed_features);
  std::vector<std::vector<GridForm>> groups;
  for (const Form& form : forms) {
    std::vector<Attribute> attributes = flatten(form.features);
    for (const Attribute& attribute : fixed) std::erase(attributes, attribute);
    add_to_its_group({form.spelling, std::move(attributes)}, groups);
  }
  const ValueOrder order(entry.features, configurator);
  std::vector<Grid> grids;
  grids.reserve(groups.size());
  for (const std::vector<GridForm>& group : groups) grids.push_back(make_grid(group, order));
  return grids;
}

}  // namespace lexkb::cli
