// Trees in words: `noun, feminine, plural, genitive/dative`.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "lexkb/knowledge_base.hpp"

namespace lexkb::cli {

/// The tree's attributes as one list. What stands below an attribute's only value follows it;
/// what stands below one of several stays there.
std::vector<Attribute> flatten(const Avt& tree);

class Wording {
 public:
  Wording() = default;
  explicit Wording(const std::vector<Label>& labels);

  /// The translation, or the name itself if it has none.
  [[nodiscard]] const std::string& name(const std::string& stored) const;

  [[nodiscard]] std::string describe(const Value& value) const;

  /// Names the attribute only where its values do not speak for themselves: `person: III`.
  [[nodiscard]] std::string describe(const Attribute& attribute) const;

  [[nodiscard]] std::string describe(const Avt& tree) const;

 private:
  std::unordered_map<std::string, std::string> translations_;
};

}  // namespace lexkb::cli
