#include "tools/web/categories.hpp"

#include <map>
#include <unordered_set>
#include <utility>

#include "lexkb/analyzer.hpp"
#include "tools/cli/show/wording.hpp"

namespace lexkb::web {
namespace {

/// Attributes by name, and below them their values by name, and so on.
struct Names {
  std::map<std::string, Names> below;
};

Avt tree_of(const Names& attributes) {
  std::vector<Attribute> list;
  for (const auto& [attribute, names] : attributes.below) {
    std::vector<Value> values;
    for (const auto& [value, rest] : names.below) values.push_back({value, tree_of(rest)});
    list.emplace_back(attribute, std::move(values));
  }
  return Avt(std::move(list));
}

void note(const std::vector<Attribute>& attributes, Names& top) {
  if (attributes.empty()) return;
  for (const Value& head : attributes[0].values()) {
    Names& names = top.below[attributes[0].name()].below[head.name];
    for (const Attribute& attribute : std::span(attributes).subspan(1)) {
      for (const Value& value : attribute.values())
        names.below[attribute.name()].below.try_emplace(value.name);
    }
  }
}

}  // namespace

Avt categories_of(const KnowledgeBase& kb) {
  if (kb.has_tree("configurator")) return kb.tree("configurator");
  Names top;
  std::unordered_set<std::string_view> seen;
  const Analyzer analyzer(kb);
  analyzer.find({}, [&](const Analysis& analysis) {
    if (seen.insert(analysis.features.text()).second)
      note(cli::flatten(analysis.features.tree()), top);
  });
  return tree_of(top);
}

}  // namespace lexkb::web
