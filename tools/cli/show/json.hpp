// Output for --json.
#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "lexkb/avt.hpp"
#include "tools/cli/io/output.hpp"

namespace lexkb::cli {

/// A JSON value, held as its text on one line.
class Json {
 public:
  /// Bytes that are not UTF-8, as a file's name may have, become U+FFFD.
  Json(std::string_view text);
  Json(const std::string& text) : Json(std::string_view(text)) {}
  Json(const char* text) : Json(std::string_view(text)) {}
  Json(bool truth) : text_(truth ? "true" : "false") {}
  Json(std::integral auto number) : text_(std::to_string(number)) {}

  static Json object(std::initializer_list<std::pair<std::string_view, Json>> members = {});
  static Json array() { return {'[', ']'}; }

  template <class Range>
  static Json array(const Range& elements) {
    Json json = array();
    for (const auto& element : elements) json.push(element);
    return json;
  }

  /// Adds a member to an object.
  Json& set(std::string_view name, const Json& value);

  /// Adds an element to an array.
  Json& push(const Json& element);

  [[nodiscard]] std::string_view text() const { return text_; }

 private:
  Json(char opening, char closing) : text_{opening, closing} {}
  Json& add(std::string_view part);

  std::string text_;
};

/// `[{"attribute": …, "values": […]}, …]`. An attribute with trees under its values also has
/// `"below": {value: pairs}`.
Json pairs_json(const Avt& tree);

/// Streams an array, an element a line. Each line is whole as soon as its element is known, which
/// is why the commas lead.
class JsonLines {
 public:
  explicit JsonLines(Output& out) : out_(out) {}
  JsonLines(const JsonLines&) = delete;

  /// Closes an array that a fault has cut short, so that the answers before it can be read.
  ~JsonLines();

  void add(const Json& element) {
    out_ << (std::exchange(is_open_, true) ? "," : "[\n ") << element.text() << '\n';
  }

  void finish() { out_ << (std::exchange(is_open_, false) ? "]\n" : "[]\n"); }

 private:
  Output& out_;
  bool is_open_ = false;
};

}  // namespace lexkb::cli
