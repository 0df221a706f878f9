// The only file that includes nlohmann-json, which is slow to compile.
#include "tools/cli/show/json.hpp"

#include <nlohmann/json.hpp>

namespace lexkb::cli {

Json::Json(std::string_view text)
    : text_(nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)) {}

Json Json::object(std::initializer_list<std::pair<std::string_view, Json>> members) {
  Json json('{', '}');
  for (const auto& [name, value] : members) json.set(name, value);
  return json;
}

Json& Json::set(std::string_view name, const Json& value) {
  return add(Json(name).text_ + ": " + value.text_);
}

Json& Json::push(const Json& element) { return add(element.text_); }

Json& Json::add(std::string_view part) {
  if (text_.size() > 2) text_.insert(text_.size() - 1, ", ");
  text_.insert(text_.size() - 1, part);
  return *this;
}

JsonLines::~JsonLines() {
  try {
    if (is_open_) finish();
  } catch (const std::exception&) {
    return;  // The output has failed too; the first fault is the one to report.
  }
}

Json pairs_json(const Avt& tree) {
  Json pairs = Json::array();
  for (const Attribute& attribute : tree.attributes()) {
    Json values = Json::array();
    Json below = Json::object();
    bool nested = false;
    for (const Value& value : attribute.values()) {
      values.push(value.name);
      if (value.below.is_true()) continue;
      below.set(value.name, pairs_json(value.below));
      nested = true;
    }
    Json pair = Json::object({{"attribute", attribute.name()}, {"values", values}});
    if (nested) pair.set("below", below);
    pairs.push(pair);
  }
  return pairs;
}

}  // namespace lexkb::cli
