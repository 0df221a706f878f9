// Which productions can begin at a token, so that a large grammar predicts only a few.
#pragma once

#include "query/syntax/words.hpp"

namespace lexkb::syntax {

class Lookahead {
 public:
  using Viable = std::unordered_map<SymbolId, std::vector<ProductionId>>;

  explicit Lookahead(const Productions& productions);

  /// For a token that may be any of these terminals, and has these classes.
  const Viable& at(std::span<const std::string> spellings, const Words::Classes& classes);

 private:
  /// Productions that begin with the same element.
  using Group = std::uint32_t;
  static constexpr Group kAlways = 0;  ///< An action, or what may be missing.

  const Productions& productions_;
  std::vector<std::vector<ProductionId>> groups_{1};
  StringMap<Group> by_terminal_;
  StringMap<Group> by_class_;
  std::unordered_map<SymbolId, Group> by_symbol_;
  ListMap<Viable> known_;
};

}  // namespace lexkb::syntax
