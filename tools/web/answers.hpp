// The JSON that stands for the library's values in an answer.
#pragma once

#include <unordered_map>

#include <nlohmann/json.hpp>

#include "lexkb/conllu.hpp"
#include "lexkb/grammar.hpp"
#include "tools/cli/show/entry_grids.hpp"
#include "tools/cli/show/wording.hpp"

namespace lexkb::web {

using Json = nlohmann::json;

inline Json features_json(const Avt& tree) {
  Json tags = Json::array();
  for (const Attribute& attribute : cli::flatten(tree))
    tags.push_back(cli::Wording().describe(attribute));
  return {{"tree", tree.to_string()}, {"tags", std::move(tags)}, {"upos", ud_tags(tree).upos}};
}

inline Json reading_json(std::string_view form, std::string_view lemma, Features features,
                         bool guess) {
  return {{"form", form},
          {"lemma", lemma},
          {"features", features_json(features.tree())},
          {"guess", guess}};
}

inline Json reading_json(const Analysis& analysis) {
  return reading_json(analysis.form.to_string(), analysis.lemma, analysis.features, false);
}

inline Json grid_json(const cli::Grid& grid) {
  Json axes = Json::array();
  for (const cli::Grid::Axis& axis : grid.axes) {
    std::vector<std::string> steps;
    steps.reserve(axis.steps.size());
    for (const std::vector<Value>& step : axis.steps)
      steps.push_back(cli::Wording().describe(Attribute(axis.attribute, step)));
    axes.push_back({{"attribute", axis.attribute}, {"steps", steps}});
  }
  Json cells = Json::array();
  for (const auto& [place, forms] : grid.spellings)
    cells.push_back({{"place", place}, {"forms", forms}});
  return {{"axes", std::move(axes)}, {"cells", std::move(cells)}};
}

inline Json entry_json(const Entry& entry) {
  return {{"lemma", entry.lemma}, {"features", features_json(entry.fixed_features)}};
}

inline Json paradigm_json(const Entry& entry, const std::vector<Form>& forms,
                          const KnowledgeBase& kb) {
  Json paradigm = entry_json(entry);
  Json& grids = paradigm["grids"] = Json::array();
  for (const cli::Grid& grid : cli::grids_of(entry, forms, cli::configurator_of(kb)))
    grids.push_back(grid_json(grid));
  return paradigm;
}

inline Json messages_json(const std::vector<Message>& messages) {
  Json list = Json::array();
  for (const Message& message : messages) {
    Json words = Json::array();
    for (const TokenRange& range : message.words) words.push_back({range.begin, range.end});
    list.push_back({{"text", message.text}, {"words", std::move(words)}});
  }
  return list;
}

/// A token that the tree leaves out gets null.
inline Json arcs_json(const DependencyTree& tree, std::size_t tokens) {
  const std::vector<Arc> arcs = arcs_of(tree, tokens);
  Json list(tokens, nullptr);
  for (std::vector<const DependencyTree*> waiting{&tree}; !waiting.empty();) {
    const DependencyTree& node = *waiting.back();
    waiting.pop_back();
    for (const DependencyTree& each : node.conjuncts) waiting.push_back(&each);
    for (const DependencyTree& each : node.dependents) waiting.push_back(&each);
    if (node.kind != DependencyTree::Kind::kWord) continue;
    for (std::size_t token = node.tokens.begin; token < node.tokens.end; ++token) {
      const Arc& arc = arcs.at(token);
      list[token] = {{"head", arc.head ? Json(*arc.head) : Json()}, {"relation", arc.relation}};
    }
  }
  return list;
}

/// Lists each attribute once, since a configurator may be huge when its repeats are written out.
class SharedAttributes {
 public:
  Json add(const Avt& tree) {
    Json numbers = Json::array();
    for (const Attribute& attribute : tree.attributes()) numbers.push_back(add(attribute));
    return numbers;
  }

  [[nodiscard]] const Json& list() const { return list_; }

 private:
  std::size_t add(const Attribute& attribute) {
    if (const auto found = numbers_.find(attribute); found != numbers_.end()) return found->second;
    Json values = Json::array();
    for (const Value& value : attribute.values())
      values.push_back({{"name", value.name}, {"below", add(value.below)}});
    list_.push_back({{"name", attribute.name()}, {"values", std::move(values)}});
    return numbers_[attribute] = list_.size() - 1;
  }

  std::unordered_map<Attribute, std::size_t> numbers_;
  Json list_ = Json::array();
};

}  // namespace lexkb::web
