#include "query/syntax/feature_pattern.hpp"

#include <algorithm>

#include "kb/avt/attributes.hpp"
#include "kb/limits.hpp"
#include "kb/text/strings.hpp"
#include "query/avt/flat.hpp"

namespace lexkb::syntax {
namespace {

using Variable = FeaturePattern::Variable;
using Naming = std::string Variable::*;

/// One that has the name already is kept as it is, indexed or not.
Attribute named(const Attribute& attribute, const std::string& name) {
  return attribute.name() == name ? attribute : renamed(attribute, name);
}

/// The attributes that the variables name in the one way, named in the other.
Avt translate(const Avt& tree, const std::vector<Variable>& variables, Naming from, Naming to) {
  std::vector<Attribute> attributes;
  for (const Variable& variable : variables) {
    if (const Attribute* attribute = tree.find(variable.*from))
      attributes.push_back(named(*attribute, variable.*to));
  }
  return Avt(std::move(attributes));
}

void add_once(std::vector<Variable>& variables, const Variable& variable) {
  if (std::ranges::count(variables, variable.category, &Variable::category) == 0)
    variables.push_back(variable);
}

}  // namespace

std::string category_of(const std::string& name) { return name.substr(0, name.find('#', 1)); }

void collect_categories(const Avt& tree, Categories& categories) {
  for_each_attribute(
      tree, [&](const Attribute& attribute) { categories.insert(category_of(attribute.name())); });
}

FeaturePattern::FeaturePattern(const Avt& tree, const Categories& watched, std::size_t owner) {
  Categories indexes;
  for_each_attribute(tree, [&](const Attribute& attribute) {
    if (!attribute.indexed()) return;
    indexes.insert(attribute.name());
    const std::string category = category_of(attribute.name());
    if (watched.contains(category)) add_once(watched_, {category, attribute.name()});
  });
  for (const std::string& category : watched)
    add_once(watched_, {category, concat(category, "##", owner)});

  const std::vector<Avt> flat_trees = flatten(tree);
  if (flat_trees.size() > limits::kFeatureAlternatives)
    fail("a rule's features pass the limit of ", limits::kFeatureAlternatives, " alternatives");
  for (const Avt& flat : flat_trees) {
    std::vector<Attribute> attributes;
    std::vector<Variable> variables;
    for (const Attribute& attribute : flat.attributes()) {
      const std::string category = category_of(attribute.name());
      attributes.push_back(named(attribute, category));
      if (indexes.contains(attribute.name())) variables.push_back({category, attribute.name()});
    }
    for (const Variable& variable : watched_) add_once(variables, variable);
    alternatives_.push_back({Avt(std::move(attributes)), std::move(variables)});
  }
}

bool FeaturePattern::is_free() const {
  return watched_.empty() && alternatives_.size() == 1 && alternatives_[0].features.is_true();
}

Avt FeaturePattern::Alternative::instance(const Avt& bindings) const {
  return flat_unify(features, translate(bindings, variables, &Variable::name, &Variable::category));
}

std::vector<Avt> FeaturePattern::bind(const Avt& bindings, const Avt& features) const {
  if (is_free()) return {bindings};
  std::vector<Avt> results;
  for (const Alternative& alternative : alternatives_) {
    const Avt common = flat_unify(alternative.instance(bindings), features);
    if (common.is_false()) continue;
    results.push_back(flat_unify(
        bindings, translate(common, alternative.variables, &Variable::category, &Variable::name)));
  }
  return results;
}

std::vector<Avt> FeaturePattern::instances(const Avt& bindings) const {
  std::vector<Avt> results;
  for (const Alternative& alternative : alternatives_) {
    Avt instance = alternative.instance(bindings);
    if (!instance.is_false()) results.push_back(std::move(instance));
  }
  return results;
}

Avt FeaturePattern::watched_features(const Avt& bindings) const {
  return translate(bindings, watched_, &Variable::name, &Variable::category);
}

}  // namespace lexkb::syntax
