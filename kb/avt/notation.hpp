// The written form of trees, for readers and writers of texts that have trees inside them.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "kb/text/scanner.hpp"
#include "kb/text/strings.hpp"
#include "lexkb/avt.hpp"

namespace lexkb {

/// The characters that end a bare name.
inline constexpr std::string_view kNotationMarks = "[](){},:=\"";

/// Whether an attribute, or a list of them in braces, begins with this character.
constexpr bool opens_item(char c) { return c == '[' || c == '(' || c == '{'; }

/// Reads trees at a scanner's place. Labels stay defined from one tree to the next.
class NotationReader {
 public:
  /// In a rule of the grammar a label is unique, and that of an indexed attribute is its index,
  /// which stays in the name as `category#label`.
  enum class Labels : std::uint8_t { kAbbreviations, kOfRule };

  explicit NotationReader(Scanner& scanner, Labels labels = Labels::kAbbreviations)
      : scanner_(scanner), labels_(labels) {}

  /// From here on, the rule may repeat its earlier definitions, word for word.
  void begin_alternant() { defined_here_.clear(); }

  /// All the attributes that stand here; `true` if there are none.
  Avt read_tree();

  /// One bracket: an attribute, or the attributes between braces.
  void read_item(std::vector<Attribute>& attributes);

  /// A quoted name, or a bare one up to the next of `stops`.
  std::string read_name(std::string_view stops = kNotationMarks);

 private:
  Attribute read_attribute();
  std::vector<Value> read_values();
  Avt read_braces();
  std::string read_label_if_defined_here(std::string& name);

  template <class T>
  const T& labelled(const StringMap<T>& definitions, const std::string& label, std::size_t offset);

  template <class T>
  void define(StringMap<T>& definitions, const std::string& label, const T& meaning,
              std::size_t offset);

  [[nodiscard]] Attribute as_used(const Attribute& attribute, const std::string& label,
                                  bool indexed) const;

  Scanner& scanner_;
  Labels labels_;
  std::set<std::string> defined_here_;
  StringMap<Avt> lists_;
  StringMap<Attribute> attributes_;
  std::size_t open_brackets_ = 0;
  std::size_t spliced_ = 0;
};

/// Appends a name, in quotes if it has one of `marks` or would otherwise read back differently.
void write_name(std::string& text, std::string_view name, std::string_view marks = kNotationMarks);

/// The text of a tree with every repeat written out, as an analysis is printed.
std::string write_without_labels(const Avt& tree);

/// Throws Error if the tree is too large to be written with every repeat.
void require_unfoldable(const Avt& tree);

/// Throws a SyntaxError at the first byte of a tree's text that is not UTF-8, or is NUL.
void require_plain_text(std::string_view text);

}  // namespace lexkb
