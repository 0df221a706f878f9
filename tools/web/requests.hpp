// Reading the JSON of a request. Each function throws Refusal for what is missing or too large.
#pragma once

#include <algorithm>

#include <nlohmann/json.hpp>

#include "lexkb/avt.hpp"
#include "tools/cli/io/text.hpp"
#include "tools/web/http.hpp"

namespace lexkb::web {

using Json = nlohmann::json;

inline constexpr std::size_t kMaxWordBytes = 1000;
inline constexpr std::size_t kMaxTextBytes = std::size_t{1} << 20U;
inline constexpr std::size_t kMaxFilterLevels = 100;
/// Parsing takes cubic time, and every other call waits for it.
inline constexpr std::size_t kMaxTokensToParse = 100;

inline const Json& member(const Json& object, const char* name, Json::value_t type,
                          const char* kind) {
  const auto found = object.find(name);
  if (found == object.end() || found->type() != type)
    throw Refusal(Status::kBadRequest, cli::quote(name) + " must be " + kind);
  return *found;
}

inline const std::string& text_in(const Json& object, const char* name,
                                  std::size_t limit = kMaxTextBytes) {
  const auto& text =
      member(object, name, Json::value_t::string, "a string").get_ref<const std::string&>();
  if (text.size() > limit) {
    throw Refusal(Status::kTooLarge,
                  "the " + std::string(name) + " is over " + std::to_string(limit) + " bytes long");
  }
  return text;
}

inline const std::string& word_in(const Json& object, const char* name) {
  return text_in(object, name, kMaxWordBytes);
}

inline std::size_t index_in(const Json& object, const char* name) {
  return member(object, name, Json::value_t::number_unsigned, "a whole number").get<std::size_t>();
}

inline const Json& list_in(const Json& object, const char* name) {
  return member(object, name, Json::value_t::array, "an array");
}

inline std::vector<std::string> tokens_in(const Json& object) {
  const Json& list = list_in(object, "tokens");
  if (list.size() > kMaxTokensToParse) {
    throw Refusal(Status::kTooLarge, "the page parses sentences of up to " +
                                         std::to_string(kMaxTokensToParse) +
                                         " tokens; lexkb parse takes longer ones");
  }
  if (!std::all_of(list.begin(), list.end(), [](const Json& each) { return each.is_string(); }))
    throw Refusal(Status::kBadRequest, "a token must be a string");
  return list.get<std::vector<std::string>>();
}

inline Avt filter_of(const Json& list, std::size_t level = 0) {
  if (level > kMaxFilterLevels) {
    throw Refusal(Status::kBadRequest, "the filter is deeper than the limit of " +
                                           std::to_string(kMaxFilterLevels) + " levels");
  }
  std::vector<Attribute> attributes;
  for (const Json& attribute : list) {
    std::vector<Value> values;
    for (const Json& value : list_in(attribute, "values"))
      values.push_back({text_in(value, "name"), filter_of(list_in(value, "below"), level + 1)});
    attributes.emplace_back(text_in(attribute, "name"), std::move(values));
  }
  return Avt(std::move(attributes));
}

inline Json parse_request(std::string_view body) {
  if (!cli::is_utf8(body)) throw Refusal(Status::kBadRequest, "the request is not valid UTF-8");
  try {
    return Json::parse(body);
  } catch (const Json::exception& error) {
    const std::string what = error.what();
    throw Refusal(Status::kBadRequest, "the request is not JSON:" + what.substr(what.find(' ')));
  }
}

}  // namespace lexkb::web
