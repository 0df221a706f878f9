// The tree notation with flags, as the morphology and the entries of the lexicon write it:
// `[number <inflects>: singular <lemma entry>, plural <comment "…">]`.
#pragma once

#include "importers/graalan/source.hpp"
#include "kb/text/strings.hpp"

namespace lexkb {

/// Reads trees as the configurator's `<attribute>` elements, with the flags that are written.
/// Labels stay defined from one tree to the next.
class FlaggedTreeReader {
 public:
  explicit FlaggedTreeReader(Source& source) : source_(source) {}

  /// All the attributes that stand here.
  std::vector<Element> read_tree();

 private:
  using Labels = StringMap<std::vector<Element>>;

  void read_braces(std::vector<Element>& attributes);
  void read_attribute(std::vector<Element>& attributes);
  Element read_value();
  std::string read_name();
  void read_flags(Element& element);
  void splice(const Labels& labels, const std::string& label, const Element& blamed,
              std::vector<Element>& attributes);
  void count(const Element& element, std::size_t depth, const Element& blamed);

  Source& source_;
  Labels lists_;
  Labels attributes_;
  std::size_t depth_ = 0;
  std::uint64_t repeated_values_ = 0;
};

/// A rule's name: a label, or any text in quotes.
inline std::string read_rule_name(Source& source) {
  return source.label_or_word("the name of a rule");
}

}  // namespace lexkb
