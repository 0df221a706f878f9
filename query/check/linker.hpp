#pragma once

#include <set>

#include "kb/records/record_store.hpp"
#include "lexkb/analyzer.hpp"
#include "lexkb/check.hpp"

namespace lexkb {

/// What the checks of the sections share: their findings, and who uses what.
class Linker {
 public:
  Linker(Stores& file, Analyzer snapshot);

  /// The same finding twice counts once.
  void fault(std::string_view kind, std::string place, std::string message);
  void unused(std::string_view kind, std::string place, std::string message);

  /// Each notes a use, and reports what the other section lacks. If that section is empty, nothing
  /// is lacking: a knowledge base need not have them all.
  void use_lemma(std::string_view lemma, const Avt& features, const std::string& place);
  void use_form(std::string_view form, const std::string& place);
  void use_categories(const Avt& tree, const std::string& place);
  void use_letters(std::string_view text, const std::string& place);

  /// Whether the configurator has the attribute.
  [[nodiscard]] bool is_category(std::string_view attribute) const;

  /// After all sections. Each letter that was used, with the first place.
  [[nodiscard]] const std::map<char32_t, std::string>& letters_used() const { return letters_; }
  void report_unused_categories();

  std::vector<Finding> take_findings();

  Stores& stores;
  RecordStore records{stores};
  const Analyzer analyzer;

 private:
  void add(Finding finding);

  std::vector<Finding> findings_;
  std::set<std::pair<std::string, std::string>> seen_;
  bool has_lexicon_ = false;

  /// The configurator's values by attribute, and whether each is used.
  std::map<std::string, std::map<std::string, bool>, std::less<>> categories_;
  std::map<char32_t, std::string> letters_;
};

// The checks, in the order in which they run.
void check_lexicon(Linker& linker);
void check_rules(Linker& linker);
void check_stored_forms(Linker& linker);
void check_dictionary(Linker& linker);
void check_correspondences(Linker& linker);
void check_syntax(Linker& linker);
void check_tag(Linker& linker);

/// The alphabet, syllabification and the forms' sounds. Last, when all letters have been noted.
void check_sounds(Linker& linker);

}  // namespace lexkb
