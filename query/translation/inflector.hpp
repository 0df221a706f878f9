#pragma once

#include "lexkb/analyzer.hpp"
#include "lexkb/translator.hpp"
#include "query/translation/correspondence.hpp"

namespace lexkb {

/// One or more words of the target language.
struct TargetPhrase {
  std::string lemma;
  std::string form;
  Avt features = {};  ///< Of its main word.
  Avt fixed = {};     ///< Those of them that no form of that word changes.
  Translation::Fit fit = Translation::Fit::kExact;
};

/// What is asked of a target lemma.
struct FormRequest {
  std::string lemma;
  Avt stated = {};     ///< By the correspondence: the form must have them.
  Avt source = {};     ///< Of the source's form. They pass through the subtree correspondences.
  Avt agreement = {};  ///< From the word's governor in the target. They win over the source's.
  bool is_citation = false;  ///< The source's form is unknown, so the lemma itself is wanted.
};

/// Inflects lemmas of the target language to match forms of the source language.
class TargetInflector {
 public:
  /// Throws Error if a subtree correspondence is ill-formed.
  TargetInflector(const KnowledgeBase& target, std::span<const Record> subtrees);

  /// At least one phrase, and one for each way to read the source's features.
  [[nodiscard]] std::vector<TargetPhrase> inflect(const FormRequest& request) const;

 private:
  struct Subtree {
    Avt source;
    std::vector<Avt> targets;  ///< Flat alternatives.
    std::optional<Pattern> words;
  };

  /// One reading of the source's features, on its way through the subtrees.
  struct Transfer {
    Avt source;  ///< What no subtree has taken yet.
    Avt target = {};
    std::vector<const Pattern*> analytic_forms = {};  ///< The outermost first.
  };

  [[nodiscard]] std::vector<Transfer> transfer(const Avt& features) const;
  [[nodiscard]] std::vector<TargetPhrase> inflect(const FormRequest& request,
                                                  const Transfer& way) const;
  [[nodiscard]] std::vector<TargetPhrase> closest(const std::string& lemma,
                                                  std::span<const Avt> stated, Avt wanted,
                                                  bool is_citation) const;

  Analyzer analyzer_;
  std::vector<Subtree> subtrees_;
};

/// Each phrase of the left followed by each of the right, up to the limit. The features are those
/// of the right if it `is_main`.
std::vector<TargetPhrase> joined(const std::vector<TargetPhrase>& left,
                                 const std::vector<TargetPhrase>& right, bool is_main);

}  // namespace lexkb
