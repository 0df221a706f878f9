#pragma once

#include <unordered_map>

#include "kb/lexicon/entry.hpp"
#include "kb/text/strings.hpp"

namespace lexkb {

/// An entry on its way into a knowledge base.
struct Draft {
  EntryRecord entry;  ///< An induced rule is without a name, and not stored yet.
  std::size_t line = 0;

  /// What a list gave, or nothing if the entry's own rule is to give it. Each has its line.
  std::vector<InflectedForm> forms = {};
  std::vector<std::size_t> form_lines = {};
};

/// Makes entries and rules from a list of analyses in any order. The forms of one lemma and one
/// class are an entry, and entries that inflect alike get the same rule.
class FormList {
 public:
  /// Throws Error if the analysis cannot be stored.
  void add(std::string_view lemma, InflectedForm form, std::size_t line);

  std::vector<Draft> take_drafts();

 private:
  struct Row {
    InflectedForm form;
    std::size_t line = 0;
  };

  struct Group {
    std::string lemma;
    std::string word_class;
    std::vector<Row> rows;
  };

  /// In how many entries with several forms an attribute is the same in all, and in how many not.
  struct Variation {
    std::size_t constant = 0;
    std::size_t varying = 0;
  };

  void measure_variation(const Group& group);
  Avt fixed_features(const Group& group) const;
  Draft draft_of(Group group);
  std::shared_ptr<const Rule> induce_rule(std::string_view lemma, const Avt& fixed,
                                          std::span<const InflectedForm> forms);
  SharedDescription description_of(const Group& group, const Avt& fixed);
  const Avt& own_features(const Avt& fixed, const Avt& features);

  std::vector<Group> groups_;
  StringMap<std::size_t> group_numbers_;
  std::size_t latest_ = 0;                      // The group of the last row.
  std::unordered_map<Avt, std::string> trees_;  // Each with its class.
  std::unordered_map<Avt, std::size_t> own_ranks_;
  std::map<std::pair<std::string, std::string>, Variation> variations_;
  std::unordered_map<Avt, std::unordered_map<Avt, Avt>> own_features_;
  std::unordered_map<Avt, std::unordered_map<Avt, SharedDescription>> descriptions_;
  std::unordered_multimap<std::uint64_t, std::shared_ptr<const Rule>> rules_;
  StringMap<std::shared_ptr<const Rule>> rules_by_endings_;
};

/// The values of the attribute `class`, or nothing.
std::string word_class_of(const Avt& features);

}  // namespace lexkb
