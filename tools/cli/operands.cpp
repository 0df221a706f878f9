#include "tools/cli/operands.hpp"

namespace lexkb::cli {

Avt read_tree(std::string_view text, const KnowledgeBase& kb, std::string_view place) {
  if (text.starts_with('@')) return kb.tree(text.substr(1));
  try {
    return Avt::parse(text);
  } catch (const Error& error) {
    throw Error(std::string(place) + ": " + error.what());
  }
}

Avt where_of(const Arguments& arguments, const KnowledgeBase& kb) {
  const std::optional<std::string> text = arguments.value(kWhereOption.name);
  return text ? read_tree(*text, kb, kWhereOption.name) : Avt();
}

Wording wording_of(const Arguments& arguments, const KnowledgeBase& kb) {
  const std::optional<std::string> language = arguments.value(kLabelsOption.name);
  return language ? Wording(kb.labels(*language)) : Wording();
}

}  // namespace lexkb::cli
