// Parsing and generating with the knowledge base's tree adjoining grammar; see docs/tag.md.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "lexkb/count.hpp"
#include "lexkb/feature_structure.hpp"

namespace lexkb {

/// Which elementary trees were combined, and where.
struct LEXKB_API DerivationTree {
  enum class Operation : std::uint8_t { kNone, kSubstitution, kAdjunction };

  /// `sees<saw>(1↓ name<Ana>, 2* adverb<today>)`
  [[nodiscard]] std::string to_string() const;

  std::string tree;
  std::string anchor = {};  ///< The word; empty if the tree has no anchor.

  /// How it came into its parent, and the Gorn address there: "0" is the root, "2.1" a grandchild.
  Operation operation = Operation::kNone;
  std::string address = {};
  std::vector<DerivationTree> children = {};
};

/// The phrase structure that results.
struct LEXKB_API DerivedTree {
  /// `(s (np Ana) (vp …))`, and the same with each node's features after its category.
  [[nodiscard]] std::string to_string() const;
  [[nodiscard]] std::string to_string_with_features() const;
  [[nodiscard]] std::string to_dot() const;

  /// A category; in a leaf a word, which is empty for the empty word.
  std::string label;
  FeatureStructure features = {};  ///< Top and bottom, unified.
  std::vector<DerivedTree> children = {};
};

struct TagParse {
  DerivationTree derivation;
  DerivedTree derived;
};

/// The derivations of one sentence, in a packed forest. For one thread.
class LEXKB_API TagParses {
 public:
  TagParses(TagParses&& other) noexcept;
  TagParses& operator=(TagParses&& other) noexcept;
  ~TagParses();

  [[nodiscard]] Count count() const;

  /// Each derivation once, made only now.
  std::optional<TagParse> next();

  /// The tokens, counted from 0, that no tree has a place for.
  [[nodiscard]] std::vector<std::size_t> unknown_tokens() const;

 private:
  friend class TagGrammar;
  class State;
  explicit TagParses(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

/// The grammar and the lexicon as they were when it was made. Threads may share it.
class LEXKB_API TagGrammar {
 public:
  /// Throws Error if there are no elementary trees, or one is ill-formed.
  explicit TagGrammar(const KnowledgeBase& kb);

  /// Without a start it is `s` or `S`, or else the category of the first initial tree. Throws Error
  /// if trees without words give the sentence endless derivations, or past the limits.
  [[nodiscard]] TagParses parse(std::span<const std::string> tokens,
                                std::string_view start = {}) const;

  /// The elementary trees with this name or family, or all, in the notation with top and bottom
  /// structures. For a tree that was written with specification lists, that is its translation.
  [[nodiscard]] std::string to_string(std::string_view name = {}) const;

 private:
  friend class TagGenerator;
  struct State;
  std::shared_ptr<const State> state_;
};

/// A piece of the input to generation: one word, and its place in what is to be said.
struct LEXKB_API Piece {
  /// `NAME: LEMMA [features] of GOVERNOR as NODE takes N`, where all after the lemma is optional,
  /// or several with `;` between them. A syntax error names its column.
  static std::vector<Piece> parse(std::string_view text, const Signature& signature = {});

  std::string name;
  std::string lemma;               ///< Or the name, the family or a word of a tree without anchor.
  FeatureStructure features = {};  ///< For the anchor.
  std::string governor = {};       ///< A piece's name; empty for the sentence's head.
  std::string node = {};           ///< A node's name in the governor's tree; empty for any.

  /// How many pieces it governs. Without that, more may come until `close` or `finish`.
  std::optional<std::size_t> dependents = {};
};

/// Builds one sentence from pieces that come in any order. Each call returns the next words that
/// have become settled: no later piece can change them, or put a word before them. The words depend
/// neither on the order of the pieces nor on the number of threads.
///
/// A call that throws Error, since a piece fits nowhere, changes nothing. It is for one thread, and
/// starts others itself for trees that do not depend on one another.
class LEXKB_API TagGenerator {
 public:
  /// With 0 threads it takes as many as the machine has.
  explicit TagGenerator(const TagGrammar& grammar, std::size_t threads = 0);
  TagGenerator(TagGenerator&& other) noexcept;
  TagGenerator& operator=(TagGenerator&& other) noexcept;
  ~TagGenerator();

  std::vector<std::string> add(std::span<const Piece> pieces);

  /// Says that all the dependents of a piece have come.
  std::vector<std::string> close(std::string_view name);

  /// Returns the rest of the sentence, and is ready for the next one.
  std::vector<std::string> finish();

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace lexkb
