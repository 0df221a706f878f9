// From a command's SENTENCE to its tokens.
#pragma once

#include <optional>

#include "lexkb/annotator.hpp"
#include "tools/cli/command.hpp"

namespace lexkb::cli {

inline constexpr Operand kSentenceOperand{"SENTENCE", "A sentence in quotes, or - for one a line"};
inline constexpr Option kTokensOption{"--tokens", "", "Split the sentence at spaces only"};

/// Splits as `annotate` does, or at spaces if --tokens is given.
class Tokenizer {
 public:
  /// The knowledge base must outlive it.
  Tokenizer(const KnowledgeBase& kb, const Arguments& arguments)
      : kb_(kb), at_spaces_(arguments.has(kTokensOption.name)) {}

  [[nodiscard]] Sentence split(std::string_view text);

 private:
  const KnowledgeBase& kb_;
  bool at_spaces_;
  std::optional<Annotator> annotator_;  ///< Costly, and so made when first needed.
};

std::vector<std::string> forms_of(const Sentence& sentence);

}  // namespace lexkb::cli
