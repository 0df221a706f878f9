// What stands behind a Grammar.
#pragma once

#include "lexkb/grammar.hpp"
#include "query/syntax/lookahead.hpp"

namespace lexkb::syntax {

/// The syntax and messages sections, as they were read.
struct Language {
  /// Throws Error if there is no syntax section, or a rule is ill-formed.
  static std::shared_ptr<const Language> read(const KnowledgeBase& kb,
                                              std::string_view message_language);

  Language(const KnowledgeBase& kb, std::vector<SyntaxRule> rules)
      : analyzer(kb), productions(std::move(rules)) {}

  /// Whether the rules list these words from the last to the first. Text in a right-to-left script
  /// is stored in the order of reading, so scanning it leftwards needs no turning.
  [[nodiscard]] bool runs_against(std::span<const std::string> words) const;

  [[nodiscard]] Message message(const std::string& label, std::vector<TokenRange> words) const;

  Analyzer analyzer;
  Productions productions;
  bool scans_leftwards = false;
  StringMap<std::string> message_texts;
};

/// What has been worked out about a language's words and features. It only grows, so a Grammar
/// starts a new one from time to time, and Parses keep theirs.
struct Memory {
  explicit Memory(std::shared_ptr<const Language> of) : language(std::move(of)) {}
  Memory(const Memory&) = delete;

  const std::shared_ptr<const Language> language;
  Bundles bundles;
  Words words{language->analyzer, language->productions.categories(), bundles};
  Lookahead lookahead{language->productions};
};

/// The procedures behind `#name#`.
class Procedures {
 public:
  Procedures();

  void define(std::string_view name, Grammar::Action action);

  /// How many of the tokens it takes. Throws Error if it is not defined.
  [[nodiscard]] std::size_t call(const std::string& name,
                                 std::span<const std::string> tokens) const;

 private:
  StringMap<Grammar::Action> by_name_;
};

}  // namespace lexkb::syntax
