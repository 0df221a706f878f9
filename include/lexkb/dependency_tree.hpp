// What a dependency grammar makes of a sentence.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/avt.hpp"

namespace lexkb {

/// Tokens of a sentence, counted from 0. With `begin == end` it is the gap before that token.
struct TokenRange {
  std::size_t begin = 0;
  std::size_t end = 0;

  auto operator<=>(const TokenRange&) const = default;
};

/// A word or a coordination, with what depends on it.
struct LEXKB_API DependencyTree {
  enum class Kind : std::uint8_t {
    kWord,
    kCoordination,
    kMissing,  ///< An element that a faulty sentence lacks.
  };

  /// Reads the brackets of `to_string`. A tree of features may follow a word, which is then a
  /// lemma: `"ploaie"[number: plural](@attribute@("cald"()))`. A syntax error names its column.
  static DependencyTree parse(std::string_view text);

  /// `@and@("a"(@attribute@("b"())), "c"() / @link@("d"()))`. What is missing is `<symbol>()`.
  [[nodiscard]] std::string to_string() const;

  /// For Graphviz.
  [[nodiscard]] std::string to_dot() const;

  Kind kind = Kind::kWord;

  /// The word, the coordinate relation, or what is missing.
  std::string name = {};

  /// In a dependent: its relation to its governor.
  std::string relation = {};

  /// In a parse, a word that the lexicon has gets a reading that suits the rest of the sentence.
  std::string lemma = {};
  std::optional<Avt> features = {};
  TokenRange tokens = {};

  std::vector<DependencyTree> conjuncts = {};   ///< Two, in a coordination.
  std::vector<DependencyTree> dependents = {};  ///< In a parse, in the order of the sentence.
};

/// A word's place in the tree, as CoNLL-U and drawings need it.
struct Arc {
  std::optional<std::size_t> head;  ///< A token; nothing for the root.
  std::string relation;
};

/// An arc for each token. The first conjunct stands for its coordination and governs the second;
/// a token that the tree leaves out hangs on the root as "dep".
LEXKB_API std::vector<Arc> arcs_of(const DependencyTree& tree, std::size_t tokens);

}  // namespace lexkb
