#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace lexkb::fs {

/// A feature, a type or an atom. Each text is kept once, for the life of the program, so that names
/// are compared as pointers. They are ordered by their text, which no run or thread can change.
class Name {
 public:
  /// No name, which differs from the empty text.
  Name() = default;
  explicit Name(std::string_view text);

  explicit operator bool() const { return text_ != nullptr; }
  [[nodiscard]] std::string_view text() const {
    return text_ == nullptr ? std::string_view() : *text_;
  }

  bool operator==(const Name&) const = default;
  bool operator<(Name other) const { return *this != other && text() < other.text(); }

  struct Hash {
    std::size_t operator()(Name name) const { return std::hash<const void*>()(name.text_); }
  };

 private:
  const std::string* text_ = nullptr;
};

}  // namespace lexkb::fs
