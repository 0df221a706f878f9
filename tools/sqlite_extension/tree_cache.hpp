#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "lexkb/algebra.hpp"

namespace lexkb::sql {

/// The small trees that one connection has read. A column of features has few different texts, so
/// a scan parses each once. SQLite lets one thread at a time use a connection, so there is no lock.
class TreeCache {
 public:
  static bool keeps(std::string_view text, const Avt& tree) {
    return text.size() <= kLongestText && tree.size() <= kMostValues;
  }

  /// The tree that a text or an expression stands for. Throws Error if there is none.
  Avt read(std::string_view text) {
    if (const auto found = trees_.find(text); found != trees_.end()) return found->second;
    Avt tree = evaluate(text);
    if (keeps(text, tree)) {
      if (trees_.size() == kMostTrees) trees_.clear();
      trees_.emplace(text, tree);
    }
    return tree;
  }

 private:
  static constexpr std::size_t kMostTrees = 4096;
  static constexpr std::size_t kLongestText = 1024;
  static constexpr std::uint64_t kMostValues = 64;

  struct TextHash : std::hash<std::string_view> {
    using is_transparent = void;
  };

  std::unordered_map<std::string, Avt, TextHash, std::equal_to<>> trees_;
};

}  // namespace lexkb::sql
