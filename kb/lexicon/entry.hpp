// Lexicon entries as they are stored, and the forms that they stand for.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <unordered_set>
#include <vector>

#include "kb/lexicon/flags.hpp"
#include "kb/lexicon/rule.hpp"

namespace lexkb {

/// An attribute and a value, as a word or an inflection lists them.
struct Pair {
  std::string attribute;
  std::string value;
  bool indexed = true;
  AttributeFlags attribute_flags = {};
  ValueFlags value_flags = {};

  auto operator<=>(const Pair&) const = default;
};

/// The flat tree of some pairs. A repeated attribute gives alternatives.
Avt tree_of(std::span<const Pair> pairs);

/// The pairs of a flat tree, with no flags set.
std::vector<Pair> pairs_of(const Avt& flat);

/// What the lexicon says about a word. Words described alike share one.
struct Description {
  explicit Description(std::vector<Pair> listed);

  std::vector<Pair> pairs;
  Avt features;
  Avt fixed;  ///< The pairs that do not inflect.
};

using SharedDescription = std::shared_ptr<const Description>;

/// A description for a word that came without flags. Both trees are flat.
SharedDescription describe_lemma(const Avt& fixed, const Avt& features);

struct Supplement {
  std::string form;
  Listing listing = Listing::kSupplement;
  SharedDescription description;
};

struct InflectedForm {
  std::string form;
  Avt features;
  Use use = Use::kBoth;
  std::string tagging = {};

  bool operator==(const InflectedForm&) const = default;
};

/// How often a corpus has a form of a lemma with some features.
struct Occurrence {
  std::string form;
  Avt features;
  std::uint64_t count = 0;
};

/// The form's count among the occurrences of its lemma, or 0.
std::uint64_t count_of(const InflectedForm& form, std::span<const Occurrence> occurrences);

/// The different spellings of some forms, in the order of their bytes.
std::vector<std::string_view> sorted_spellings(std::span<const InflectedForm> forms);

struct EntryRecord {
  std::string lemma;
  SharedDescription description;
  std::shared_ptr<const Rule> rule = {};
  std::vector<Supplement> supplements = {};
};

/// The fixed pairs, then a form's own. Where both name an attribute the common values hold; if
/// there are none, the result is `false`.
Avt combine_features(const Avt& fixed, const Avt& own);

/// Whether the inflection gives the entry a form: its condition holds, and its features do not
/// contradict the fixed ones.
bool applies(const Inflection& inflection, const EntryRecord& entry);

/// Makes entries' forms. It remembers the trees of each rule, which many entries have in common.
class Inflector {
 public:
  /// Each form once. Throws Error, naming the entry and the rule, if an operation cannot apply.
  std::vector<InflectedForm> forms_of(const EntryRecord& entry);

 private:
  struct Cells {
    std::vector<Avt> trees;
    bool distinct = true;  ///< No two trees are the same, so no two analyses can be.
  };

  const Cells& cells_of(const EntryRecord& entry);

  std::map<std::pair<SharedDescription, std::shared_ptr<const Rule>>, Cells> cells_;

  /// Equal trees become one object, which makes comparing them free for whoever gets the forms.
  std::unordered_set<Avt> trees_;
};

/// Drops each form that equals an earlier one.
void drop_repeats(std::vector<InflectedForm>& forms);

/// Throws Error unless the text can be a form or a lemma. `what` says which.
void require_word(std::string_view text, std::string_view what);

}  // namespace lexkb
