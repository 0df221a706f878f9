#include "importers/xmg/structures.hpp"

#include <algorithm>

namespace lexkb::xmg {

const Element* child_named(const Element* parent, std::string_view name) {
  if (parent == nullptr) return nullptr;
  const auto found = std::ranges::find(parent->children, name, &Element::name);
  return found == parent->children.end() ? nullptr : &*found;
}

void set_unless_empty(Record& record, std::string_view column, std::string text) {
  if (!text.empty()) record.set(column, std::move(text));
}

fs::NodeId Structures::read_inside(const Element* holder) {
  const Element* structure = child_named(holder, "fs");
  return structure == nullptr ? workspace_.add() : read_value(*structure);
}

fs::NodeId Structures::read_value(const Element& element) {
  if (element.name == "fs") return bind(element, "coref", read_features(element));
  if (element.name == "vAlt") return bind(element, "coref", read_alternatives(element));
  if (element.name != "sym") element.fail_unexpected("<sym>, <vAlt> or <fs>");
  const std::string atom = element.optional("value");
  return bind(element, "varname",
              atom.empty() ? workspace_.add() : workspace_.add_atoms({fs::Name(atom)}));
}

fs::NodeId Structures::read_features(const Element& structure) {
  std::map<std::string, fs::NodeId> values;
  for (const Element& feature : structure.children) {
    // Types belong to frames, and mean nothing without the frames' hierarchy.
    if (feature.name == "ctype" || feature.name == "type") continue;
    if (feature.name != "f") feature.fail_unexpected("<f>");
    const fs::NodeId value =
        feature.children.empty() ? workspace_.add() : read_value(feature.children.front());
    const auto [known, is_new] = values.emplace(feature.required("name"), value);
    if (!is_new && !workspace_.unify(known->second, value))
      fail("the feature ", quote(known->first), " has two values: ", workspace_.clash());
  }
  std::vector<fs::Edge> features;
  features.reserve(values.size());
  for (const auto& [name, value] : values) features.push_back({fs::Name(name), value});
  return workspace_.add({}, std::move(features));
}

fs::NodeId Structures::read_alternatives(const Element& alternatives) {
  std::vector<fs::Name> atoms;
  for (const Element& symbol : alternatives.children) {
    if (symbol.name != "sym") symbol.fail_unexpected("<sym>");
    atoms.emplace_back(symbol.required("value"));
  }
  return atoms.empty() ? workspace_.add() : workspace_.add_atoms(atoms);
}

fs::NodeId Structures::bind(const Element& element, std::string_view attribute, fs::NodeId value) {
  const std::string name = element.optional(attribute);
  if (!name.empty() && !workspace_.unify(variables_.emplace(name, value).first->second, value))
    fail("the variable ", quote(name), " has two values: ", workspace_.clash());
  return value;
}

const fs::Graph& Structures::settle(std::span<const fs::NodeId> roots) {
  settled_ = workspace_.freeze(roots);
  base_ = workspace_.load(settled_).base;
  return settled_;
}

Sides Structures::sides_of(fs::NodeId settled, Loose loose) {
  const auto side = [&](std::string_view name) {
    const std::optional<fs::NodeId> given = settled_.follow(settled, name);
    return given ? node_of(*given) : workspace_.add();
  };
  const Sides sides{side("top"), side("bot")};
  for (const fs::Edge& feature : settled_.features_of(settled)) {
    const std::string_view name = feature.name.text();
    if (name == "top" || name == "bot" || name == "cat") continue;
    if (loose != Loose::kToBottom) add_if_it_fits(sides.top, feature);
    if (loose != Loose::kToTop) add_if_it_fits(sides.bottom, feature);
  }
  return sides;
}

void Structures::add_if_it_fits(fs::NodeId side, const fs::Edge& feature) {
  const fs::Workspace::Mark before = workspace_.mark();
  if (!workspace_.unify(side, workspace_.add({}, {{feature.name, node_of(feature.target)}})))
    workspace_.undo(before);
}

}  // namespace lexkb::xmg
