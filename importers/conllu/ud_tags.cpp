#include "importers/conllu/ud_tags.hpp"

#include <algorithm>

#include "importers/tags/tag_set.hpp"
#include "kb/lexicon/entry.hpp"

namespace lexkb {
namespace {

/// Empty unless the table has every value, all under one attribute.
std::vector<Pair> readable_pairs(std::string_view name,
                                 const std::vector<std::string_view>& values) {
  std::vector<Pair> pairs;
  for (const std::string_view value : values) {
    const Avt* meaning = TagSet::universal_dependencies().meaning(concat(name, '=', value));
    if (meaning == nullptr) return {};
    pairs.push_back(pairs_of(*meaning).front());
    if (pairs.back().attribute != pairs.front().attribute) return {};
  }
  return pairs;
}

}  // namespace

Avt tree_of_ud(std::string_view upos, std::string_view feats) {
  std::vector<Pair> pairs;
  if (const Avt* meaning = TagSet::universal_dependencies().meaning(upos)) {
    pairs = pairs_of(*meaning);
  } else if (upos != "_" && !upos.empty()) {
    pairs.push_back({"class", std::string(upos)});
  }
  if (feats == "_" || feats.empty()) return tree_of(pairs);

  for (const std::string_view feature : split(feats, '|')) {
    const std::vector<std::string_view> sides = split(feature, '=');
    if (sides.size() != 2 || sides[0].empty() || sides[1].empty())
      fail("expected a feature such as Number=Plur, found ", quote(feature));
    const std::vector<std::string_view> values = split(sides[1], ',');
    std::vector<Pair> own = readable_pairs(sides[0], values);
    if (own.empty() || std::ranges::count(pairs, own.front().attribute, &Pair::attribute) > 0) {
      own.clear();
      for (const std::string_view value : values)
        own.push_back({std::string(sides[0]), std::string(value)});
    }
    pairs.insert(pairs.end(), own.begin(), own.end());
  }
  return tree_of(pairs);
}

}  // namespace lexkb
