#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "importers/text/text_reader.hpp"
#include "kb/text/enum_names.hpp"

namespace lexkb {

inline constexpr EnumNames<bool, 2> kYesNo{{"no", "yes"}};

/// An XML element in memory. Its methods refuse what they do not expect, naming file and line.
struct Element {
  using Names = std::initializer_list<std::string_view>;

  const TextReader* file = nullptr;
  std::size_t line = 0;
  std::string name = {};
  std::vector<std::pair<std::string, std::string>> attributes = {};
  std::vector<Element> children = {};

  /// All the text directly inside it, as written; and where in its parent's text it stands.
  std::string raw_text = {};
  std::size_t offset_in_parent = 0;

  [[noreturn]] void fail(std::string_view cause) const;

  /// For a child that its parent has no use for. `expected` is what may stand there.
  [[noreturn]] void fail_unexpected(std::string_view expected) const;

  /// A misspelt attribute would otherwise be lost without a word.
  void allow_attributes(Names names) const;

  /// In NFC.
  [[nodiscard]] std::optional<std::string> find(std::string_view attribute) const;
  [[nodiscard]] std::string optional(std::string_view attribute) const {
    return find(attribute).value_or("");
  }
  [[nodiscard]] std::string required(std::string_view attribute) const;
  [[nodiscard]] std::uint32_t number(std::string_view attribute) const;

  /// Required, unless there is a fallback.
  template <class Enum, std::size_t N>
  [[nodiscard]] Enum choice(
      std::string_view attribute, const EnumNames<Enum, N>& names,
      std::optional<std::type_identity_t<Enum>> fallback = std::nullopt) const {
    if (fallback && !find(attribute)) return *fallback;
    const std::string value = required(attribute);
    const std::optional<Enum> chosen = names.find(trim(value));
    if (!chosen)
      fail(concat(attribute, '=', quote(value), " must be one of: ", join(names.names, ", ")));
    return *chosen;
  }

  /// The children of an element that has no text.
  [[nodiscard]] const std::vector<Element>& parts() const;

  /// The text of an element that has no children, in NFC and with its spaces.
  [[nodiscard]] std::string text() const;

  /// The same as a name: not empty, and with single spaces only inside it.
  [[nodiscard]] std::string text_as_name() const;

  /// For one who makes elements. An empty value sets nothing, unless it is `set_always`.
  Element& set(std::string_view attribute, std::string_view value) {
    return value.empty() ? *this : set_always(attribute, value);
  }
  Element& set_always(std::string_view attribute, std::string_view value);

  /// Returns the new child, which the next one invalidates.
  Element& add(Element child) { return children.emplace_back(std::move(child)); }

  /// Adds `<element>content</element>`, from this element's place.
  Element& add_leaf(std::string_view element, std::string content) {
    return add({.line = line, .name = std::string(element), .raw_text = std::move(content)});
  }

  /// Runs `work`, and gives any Error that it throws this element's place.
  template <class Work>
  auto blaming(Work work) const {
    try {
      return work();
    } catch (const PlacedError&) {
      throw;
    } catch (const Error& error) {
      fail(error.what());
    }
  }
};

}  // namespace lexkb
