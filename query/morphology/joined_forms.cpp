#include "query/morphology/joined_forms.hpp"

#include "kb/text/strings.hpp"

namespace lexkb {

bool is_joined(Features features) {
  return features.text().find("[part 2") != std::string_view::npos;
}

std::vector<Part> parts_of(const Analysis& analysis) {
  constexpr std::string_view kPart = "part ";
  std::vector<Part> parts{{std::string(analysis.lemma), {}}};
  std::vector<std::vector<Attribute>> attributes(1);
  for (const Attribute& attribute : analysis.features.tree().attributes()) {
    const std::string_view name = attribute.name();
    if (!name.starts_with(kPart) || name.size() == kPart.size() || !is_digit(name[kPart.size()])) {
      attributes.front().push_back(attribute);
      continue;
    }
    const std::string_view rest = name.substr(kPart.size());
    const std::size_t space = rest.find(' ');
    if (parse_number(rest.substr(0, space)) != parts.size()) {
      parts.emplace_back();
      attributes.emplace_back();
    }
    if (space == std::string_view::npos || space + 1 == rest.size()) {
      parts.back().lemma = attribute.values().front().name;
    } else {
      attributes.back().emplace_back(
          std::string(rest.substr(space + 1)),
          std::vector(attribute.values().begin(), attribute.values().end()));
    }
  }
  for (std::size_t i = 0; i < parts.size(); ++i) parts[i].features = Avt(std::move(attributes[i]));
  return parts;
}

}  // namespace lexkb
