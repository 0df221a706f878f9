// ud_tags: the reverse of tree_of_ud, by the same table.
#include <algorithm>
#include <map>
#include <set>
#include <unordered_set>
#include <utility>

#include "importers/tags/tag_set.hpp"
#include "lexkb/conllu.hpp"

namespace lexkb {
namespace {

using Row = TagSet::Row;

/// The pairs of a tree at every level. UD has one class a word, so only the first is followed.
class Facts {
 public:
  explicit Facts(const Avt& tree) { gather(tree); }

  [[nodiscard]] const auto& pairs() const { return pairs_; }

  [[nodiscard]] bool imply(const Avt& flat) const {
    return std::ranges::all_of(flat.attributes(), [&](const Attribute& each) {
      return pairs_.contains({each.name(), each.values().front().name});
    });
  }

 private:
  void gather(const Avt& tree) {
    if (!seen_.insert(tree).second) return;
    for (const Attribute& attribute : tree.attributes()) {
      for (const Value& value : attribute.values()) {
        pairs_.emplace(attribute.name(), value.name);
        gather(value.below);
        if (attribute.name() == "class") break;
      }
    }
  }

  std::set<std::pair<std::string_view, std::string_view>> pairs_;
  std::unordered_set<Avt> seen_;  ///< Shared parts would otherwise be walked without end.
};

bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
bool is_small_or_digit(char c) { return (c >= 'a' && c <= 'z') || is_digit(c); }

bool is_feature_value(std::string_view text) {
  return !text.empty() && (is_capital(text.front()) || is_digit(text.front())) &&
         std::ranges::all_of(text, [](char c) { return is_capital(c) || is_small_or_digit(c); });
}

/// Such as Number, or Number[psor].
bool is_feature_name(std::string_view text) {
  const std::size_t bracket = text.find('[');
  if (!is_feature_value(text.substr(0, bracket)) || is_digit(text.front())) return false;
  if (bracket == std::string_view::npos) return true;
  const std::string_view layer = text.substr(bracket + 1);
  return layer.size() > 1 && layer.ends_with(']') &&
         std::ranges::all_of(layer.substr(0, layer.size() - 1), is_small_or_digit);
}

/// Features in UD's order, which disregards case.
class FeatureList {
 public:
  void add_stated(std::string_view name, std::string_view value, std::string_view attribute) {
    Feature& feature = named(name);
    feature.values.emplace(ascii_lower(value), value);
    feature.stated_by = attribute;
  }

  void add_implied(std::string_view name, std::string_view value, std::string_view attribute) {
    Feature& feature = named(name);
    if (feature.stated_by.empty() || feature.stated_by == attribute)
      feature.values.emplace(ascii_lower(value), value);
  }

  [[nodiscard]] std::string text() const {
    std::string text;
    for (const auto& [order, feature] : features_) {
      if (!text.empty()) text += '|';
      text += feature.name;
      char separator = '=';
      for (const auto& value : feature.values)
        text += concat(std::exchange(separator, ','), value.second);
    }
    return text.empty() ? "_" : text;
  }

 private:
  struct Feature {
    std::string_view name;
    std::string_view stated_by = {};
    std::map<std::string, std::string_view> values = {};
  };

  Feature& named(std::string_view name) {
    return features_.try_emplace(ascii_lower(name) + '=', Feature{name}).first->second;
  }

  std::map<std::string, Feature> features_;
};

}  // namespace

UdTags ud_tags(const Avt& features) {
  const TagSet& table = TagSet::universal_dependencies();
  const Facts facts(features);
  FeatureList list;
  for (const auto& [attribute, value] : facts.pairs()) {
    if (is_feature_name(attribute) && is_feature_value(value))
      list.add_stated(attribute, value, attribute);
  }

  const Row* upos = nullptr;
  for (const Row& row : table.rows()) {
    if (!facts.imply(row.meaning)) continue;
    const std::size_t equals = row.tag.find('=');
    if (equals == std::string_view::npos) {
      if (upos == nullptr || row.meaning.size() > upos->meaning.size()) upos = &row;
      continue;
    }
    const std::string_view name = row.tag.substr(0, equals);
    const std::string_view value = row.tag.substr(equals + 1);
    const std::string& attribute = row.meaning.attributes().back().name();
    if (*table.meaning(row.tag) == row.meaning) {
      list.add_stated(name, value, attribute);
    } else {
      list.add_implied(name, value, attribute);
    }
  }
  return {upos == nullptr ? "X" : std::string(upos->tag), list.text()};
}

}  // namespace lexkb
