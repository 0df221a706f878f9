// The lexicon as a grammar sees it.
#pragma once

#include "lexkb/analyzer.hpp"
#include "query/syntax/bundles.hpp"

namespace lexkb::syntax {

class Words {
 public:
  /// For each class that a word has, its readings in that class.
  using Classes = std::map<std::string, BundleId, std::less<>>;

  struct Form {
    std::string text;
    Classes classes;
  };

  Words(Analyzer analyzer, const Categories& categories, Bundles& bundles)
      : analyzer_(std::move(analyzer)), categories_(categories), bundles_(bundles) {}

  const Classes& classes_of(const std::string& word);

  /// The forms of a lemma that are compatible with `where`; nothing if it is no lemma.
  std::optional<std::vector<Form>> forms_of(const std::string& lemma, const Avt& where);

  /// The word's likeliest analysis that has these features.
  [[nodiscard]] std::optional<Analysis> analysis_of(std::string_view word, const Avt& where) const;

  [[nodiscard]] std::size_t size() const { return known_.size(); }

 private:
  Classes classify(const std::vector<Avt>& readings);

  Analyzer analyzer_;
  const Categories& categories_;
  Bundles& bundles_;
  StringMap<Classes> known_;
};

inline constexpr std::string_view kClassCategory = "class";

}  // namespace lexkb::syntax
