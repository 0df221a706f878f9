#include "kb/avt/sketch.hpp"

#include <mutex>

#include "kb/text/strings.hpp"

namespace lexkb {
namespace {

constexpr std::size_t kMostNames = 512;
constexpr std::size_t kMostValues = 64;
constexpr std::size_t kLongestName = 64;

struct NumberedValue {
  std::uint32_t number = 0;
};

struct NumberedName {
  std::uint32_t number = 0;
  StringMap<NumberedValue> values = {};
};

template <class Numbered>
Numbered* enrol(StringMap<Numbered>& table, std::string_view name, std::size_t capacity) {
  if (const auto found = table.find(name); found != table.end()) return &found->second;
  if (table.size() == capacity || name.size() > kLongestName) return nullptr;
  return &table.emplace(name, Numbered{static_cast<std::uint32_t>(table.size())}).first->second;
}

}  // namespace

std::optional<Sketch> sketch_of(std::string_view name, std::span<const Value> values) {
  // Never destroyed: a tree may be made while the program is ending.
  static auto& mutex = *new std::mutex;
  static auto& names = *new StringMap<NumberedName>;
  const std::scoped_lock lock(mutex);
  NumberedName* attribute = enrol(names, name, kMostNames);
  if (attribute == nullptr) return std::nullopt;
  Sketch sketch{attribute->number};
  for (const Value& value : values) {
    const NumberedValue* bit = enrol(attribute->values, value.name, kMostValues);
    if (bit == nullptr) return std::nullopt;
    sketch.values |= std::uint64_t{1} << bit->number;
  }
  return sketch;
}

}  // namespace lexkb
