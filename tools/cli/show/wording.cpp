#include "tools/cli/show/wording.hpp"

#include <algorithm>

#include "tools/cli/io/text.hpp"

namespace lexkb::cli {
namespace {

void flatten_into(const Avt& tree, std::vector<Attribute>& list) {
  for (const Attribute& attribute : tree.attributes()) {
    const Value& first = attribute.values().front();
    if (attribute.values().size() > 1 || first.below.is_true()) {
      list.push_back(attribute);
    } else {
      list.emplace_back(attribute.name(), std::vector<Value>{{first.name}});
      flatten_into(first.below, list);
    }
  }
}

bool speaks_for_itself(const Value& value) {
  constexpr std::size_t kLongestCode = 3;
  return width_of(value.name) > kLongestCode && value.name != "true" && value.name != "false" &&
         value.name != "none";
}

}  // namespace

std::vector<Attribute> flatten(const Avt& tree) {
  std::vector<Attribute> list;
  flatten_into(tree, list);
  return list;
}

Wording::Wording(const std::vector<Label>& labels) {
  for (const Label& label : labels) {
    const std::string& shown = label.translation.empty() ? label.abbreviation : label.translation;
    if (!shown.empty()) translations_.emplace(label.name, shown);
  }
}

const std::string& Wording::name(const std::string& stored) const {
  const auto found = translations_.find(stored);
  return found == translations_.end() ? stored : found->second;
}

std::string Wording::describe(const Value& value) const {
  if (value.below.is_true()) return name(value.name);
  return name(value.name) + " (" + describe(value.below) + ")";
}

std::string Wording::describe(const Attribute& attribute) const {
  std::vector<std::string> values;
  for (const Value& value : attribute.values()) values.push_back(describe(value));
  const bool clear = std::ranges::any_of(attribute.values(), speaks_for_itself);
  return (clear ? "" : name(attribute.name()) + ": ") + join(values, "/");
}

std::string Wording::describe(const Avt& tree) const {
  std::vector<std::string> parts;
  for (const Attribute& attribute : flatten(tree)) parts.push_back(describe(attribute));
  return join(parts, ", ");
}

}  // namespace lexkb::cli
