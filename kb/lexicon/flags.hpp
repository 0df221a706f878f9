// What the configurator and the lexicon say about an attribute or a value, beside its name.
#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "kb/text/enum_names.hpp"
#include "lexkb/avt.hpp"

namespace lexkb {

/// Whether a dictionary lists a form: as a headword, beside its headword, or not at all.
enum class Listing : std::uint8_t { kEntry, kSupplement, kNo };

inline constexpr EnumNames<Listing, 3> kListingNames{{"entry", "supplement", "no"}};

struct AttributeFlags {
  bool inflects = false;
  std::string treatment = {};
  std::string comment = {};
  std::string abbreviation = {};

  auto operator<=>(const AttributeFlags&) const = default;
};

struct ValueFlags {
  bool lemma = false;
  Listing listing = Listing::kNo;
  bool hint = false;
  std::string treatment = {};
  std::string comment = {};
  std::string abbreviation = {};

  auto operator<=>(const ValueFlags&) const = default;
};

/// The tree of possible analyses, with its flags by place.
struct Configurator {
  Avt tree;
  std::map<std::string, AttributeFlags> attribute_flags = {};
  std::map<std::string, ValueFlags> value_flags = {};

  bool operator==(const Configurator&) const = default;
};

/// Names the places of one list of attributes: `[class: noun][gender]` for an attribute, and
/// `[class: noun][gender: feminine]` for a value. A repeat of a place gets its number after it.
class PlaceNames {
 public:
  explicit PlaceNames(std::string parent) : parent_(std::move(parent)) {}

  std::string next_attribute(std::string_view attribute);
  std::string next_value(std::string_view attribute, std::string_view value);

 private:
  std::string numbered(const std::string& step);

  std::string parent_;
  std::map<std::string, int> seen_;
};

}  // namespace lexkb
