// What the groups of the alphabet and the rules of syllabification share: a word as a row of
// units, and what has to stand on either side of a place in it.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <set>
#include <span>

#include "kb/records/record.hpp"

namespace lexkb {

/// A letter, a group, a sign or a morpheme.
struct Unit {
  std::u32string_view text;
  std::size_t begin = 0;       ///< Its offset in the word.
  std::string_view kind = {};  ///< If it has one, that alone decides which classes it is in.
  bool is_edge = false;        ///< A space or a special character.
  const std::string* signs = nullptr;
};

/// The offsets in a word before which it divides.
using Breaks = std::set<std::size_t>;

/// With the members of the classes that it includes.
struct UnitClass {
  std::set<std::u32string, std::less<>> texts;
  std::set<std::string, std::less<>> kinds;
};

/// Turns a text into the letters that are compared.
using Spell = std::function<std::u32string(std::string_view)>;

class Classes {
 public:
  Classes() = default;
  Classes(std::vector<Record> records, Spell spell);

  /// A name that is no class stands for the units of that kind.
  std::shared_ptr<const UnitClass> named(const std::string& name);

 private:
  std::map<std::string, Record> records_;
  std::map<std::string, std::shared_ptr<const UnitClass>> resolved_;
  Spell spell_;
};

class Context {
 public:
  /// From the record's <context> parts.
  Context(const Record& owner, Classes& classes, const Spell& spell);

  /// Whether it surrounds the units from `begin` to `end`.
  [[nodiscard]] bool fits(std::span<const Unit> units, std::size_t begin, std::size_t end) const;

 private:
  /// With neither a text nor a class, it is the edge.
  struct Item {
    std::u32string text;
    std::shared_ptr<const UnitClass> members;
    bool is_negated = false;
  };

  static bool fits_side(std::span<const Item> items, std::span<const Unit> units, bool is_left);

  std::vector<Item> left_;  ///< The nearest first.
  std::vector<Item> right_;
};

}  // namespace lexkb
