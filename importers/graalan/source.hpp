#pragma once

#include <deque>

#include "importers/xml/element.hpp"
#include "kb/avt/notation.hpp"

namespace lexkb {

/// What stands between a section's name and its content. Only the language is required.
struct SectionHeader {
  std::string language;
  std::string target_language = {};
  std::string exploitation_language = {};
  std::string source_direction = {};  ///< "left", "right" or empty.
  std::string exploitation_direction = {};
};

/// Expanded GRAALAN text, as the parsers of the sections read it, and the XML that they make of it.
/// A fault is a SyntaxError at an offset, which the compiler traces back to its file.
class Source : public Scanner {
 public:
  using Scanner::Scanner;

  /// Keywords are whole labels, and their case counts. Several may stand in one call: "end of".
  bool at_word(std::string_view words);
  bool accept_word(std::string_view words);
  void expect_word(std::string_view words);

  /// One of these keywords, which it returns.
  std::optional<std::string_view> accept_any(std::span<const std::string_view> words);
  std::string_view expect_any(std::span<const std::string_view> words);

  /// Consumes `end of section`. At the end of the text, fails for the lack of it.
  bool section_ends();

  /// `what` is for the message if there is none.
  std::string label(std::string_view what);
  std::uint32_t number();

  /// Consumes `LABEL :` if it comes next, and returns the label; else returns nothing.
  std::string accept_label_definition();

  /// `"text"` on one line, where `&#x22;`, `&#34;`, `&quot;` and the like are letters.
  bool at_text() { return peek() == '"'; }
  std::string text(std::string_view what);

  /// The same, but neither empty nor with a control character.
  std::string word(std::string_view what);

  /// A label, or a word in quotes.
  std::string label_or_word(std::string_view what) { return at_text() ? word(what) : label(what); }

  /// The name between two marks, as in `<noun phrase>` and `@attribute@`, with single spaces.
  std::string name_between(char opening, char closing);

  /// The attributes that stand here, if any. Labels stay defined until `forget_labels`, or the end
  /// of the section.
  Avt tree() { return notation_->read_tree(); }
  void forget_labels() { notation_.emplace(*this); }

  /// The same as the value of an XML attribute: empty if there are none.
  std::string tree_text();

  /// A new element that errors blame on the next token.
  Element element(std::string_view name);

  /// The root of the XML document of this name, which all sections of the file that give one share.
  Element& document(std::string_view root);

  [[noreturn]] void fail(const Element& blamed, const std::string& cause) const {
    fail_at(blamed.line, cause);
  }

  SectionHeader header;
  std::size_t header_offset = 0;
  std::deque<Element> documents;

 private:
  std::optional<NotationReader> notation_{std::in_place, *this};
};

}  // namespace lexkb
