#include "query/avt/places.hpp"

namespace lexkb {

std::string Trail::text() const {
  constexpr std::size_t kShown = 12;
  if (steps_.empty()) return "at the top level";
  std::string text = steps_.size() > kShown ? "below …" : "below ";
  for (const auto& [attribute, value] : std::span(steps_).last(std::min(kShown, steps_.size()))) {
    text += Avt({Attribute(attribute->name(), {{value->name}}, attribute->indexed())}).to_string();
  }
  return text;
}

const NameSet& NameIndex::below(const Attribute& attribute) {
  if (const auto found = below_.find(attribute); found != below_.end()) return found->second;
  NameSet names;
  for (const Value& value : attribute.values()) {
    for (const Attribute& inner : value.below.attributes()) names.add(all(inner));
  }
  return below_[attribute] = std::move(names);
}

NameSet NameIndex::all(const Attribute& attribute) {
  NameSet names(id(attribute.name()));
  names.add(below(attribute));
  names_.budget().spend(1 + names.word_count());
  return names;
}

std::optional<std::string> NameIndex::common(NameSet left, const NameSet& right) {
  left.keep_only(right);
  const std::optional<NameId> first = left.first();
  return first ? std::optional(names_.name(*first)) : std::nullopt;
}

std::string list_values(const std::vector<std::string_view>& values) {
  constexpr std::size_t kShown = 8;
  return join(std::span(values).first(std::min(kShown, values.size())), ", ") +
         (values.size() > kShown ? ", …" : "");
}

}  // namespace lexkb
