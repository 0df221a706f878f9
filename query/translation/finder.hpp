#pragma once

#include "lexkb/analyzer.hpp"
#include "query/translation/correspondence.hpp"

namespace lexkb {

struct SourceWord {
  std::string lemma = {};
  std::string form = {};
  Avt features = {};
  bool is_known = false;  ///< Whether the features are those of its form.
};

/// A correspondence that a text has, and one reading of each of its source words.
struct SourceMatch {
  Correspondence correspondence;
  std::vector<SourceWord> words;
};

/// Finds the correspondences that lead from a text into one language, or into any if that is empty.
class CorrespondenceFinder {
 public:
  explicit CorrespondenceFinder(const KnowledgeBase& kb) : kb_(kb), analyzer_(kb) {}

  std::vector<SourceMatch> of_text(std::string_view text, std::string_view language);

  /// Those whose source is this lemma.
  [[nodiscard]] std::vector<SourceMatch> of_word(const SourceWord& word,
                                                 std::string_view language) const;

 private:
  using SourceMatches = std::vector<SourceMatch>;

  [[nodiscard]] std::vector<Correspondence> with_lemma(std::string_view lemma,
                                                       std::string_view language) const;
  [[nodiscard]] std::vector<Correspondence> with_any_of(std::span<const Token> tokens,
                                                        std::string_view language) const;
  void add_unknown_lemma(SourceMatches& all, const std::string& text,
                         std::string_view language) const;
  void add_expressions(SourceMatches& all, const std::string& text, std::string_view language);

  KnowledgeBase kb_;
  Analyzer analyzer_;
  std::optional<Annotator> annotator_;  ///< Costly, so made for the first expression.
};

}  // namespace lexkb
