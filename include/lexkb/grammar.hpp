// Parsing and generating with the knowledge base's dependency grammar.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "lexkb/count.hpp"
#include "lexkb/dependency_tree.hpp"
#include "lexkb/knowledge_base.hpp"

namespace lexkb {

/// What an error rule or an agreement rule says about a sentence.
struct Message {
  std::string label;
  std::string text;  ///< The label again, if the messages section lacks it.
  std::vector<TokenRange> words;

  bool operator==(const Message&) const = default;
};

struct Parse {
  DependencyTree tree;
  std::vector<Message> messages;
};

/// How far a sentence without a parse got.
struct DeadEnd {
  std::size_t token = 0;  ///< The first that no rule could take; the number of tokens, at the end.

  /// What could have stood there, as the grammar spells it: `"și"`, `%noun% [number: plural]`.
  std::vector<std::string> expected = {};
};

/// The parses of one sentence that need the fewest messages, in a packed forest. For one thread.
class LEXKB_API Parses {
 public:
  Parses(Parses&& other) noexcept;
  Parses& operator=(Parses&& other) noexcept;
  ~Parses();

  /// Parses differ in their rules or their words' places, and not in a word's reading alone.
  [[nodiscard]] Count count() const;

  /// Each parse once, made only now.
  std::optional<Parse> next();

  /// Those of the first parse. Without a parse, those of the rules that ended it with KO.
  [[nodiscard]] std::vector<Message> messages() const;

  /// Nothing if there is a parse, or if only a KO stood in the way of one.
  [[nodiscard]] std::optional<DeadEnd> dead_end() const;

 private:
  friend class Grammar;
  class State;
  explicit Parses(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

/// The grammar and the lexicon as they were when it was made. It remembers what it has worked out
/// about features, so keep it; it and its Parses are for one thread.
class LEXKB_API Grammar {
 public:
  /// For `#name#`: given the tokens from here to the end, how many of them it takes, or 0.
  using Action = std::function<std::size_t(std::span<const std::string> tokens)>;

  /// Messages are in that language where they have it, and by default in the grammar's exploitation
  /// language. Throws Error if there is no syntax section.
  explicit Grammar(const KnowledgeBase& kb, std::string_view message_language = {});
  Grammar(Grammar&& other) noexcept;
  Grammar& operator=(Grammar&& other) noexcept;
  ~Grammar();

  /// `#number#` and `#word#` are there already.
  void define(std::string_view name, Action action);

  /// Throws Error if a rule calls an action that is not defined, if a cycle of rules gives the
  /// sentence endless parses, or past the limits on length and work.
  [[nodiscard]] Parses parse(std::span<const std::string> tokens);

  /// Visits each different sentence that has this tree and needs no message, until `visit` returns
  /// false. Dependents may come in any order. If any word of the tree has features, each word that
  /// is a lemma stands for its forms. A cycle of rules is followed only while it changes features,
  /// and of what is cut only terminals are generated.
  void generate(const DependencyTree& tree,
                const std::function<bool(std::span<const std::string> tokens)>& visit);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace lexkb
