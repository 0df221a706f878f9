// Keys of a few numbers, for the tables of a chart.
#pragma once

#include <array>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "kb/text/hash.hpp"

namespace lexkb {

struct NumbersHash {
  template <class Numbers>
  std::size_t operator()(const Numbers& numbers) const {
    std::uint64_t hash = kHashSeed;
    for (const std::uint32_t number : numbers) hash = hash_mix(hash, number);
    return hash;
  }
};

template <std::size_t kSize, class T>
using TupleMap = std::unordered_map<std::array<std::uint32_t, kSize>, T, NumbersHash>;

template <class T>
using ListMap = std::unordered_map<std::vector<std::uint32_t>, T, NumbersHash>;

/// The number that the next thing added to a container will have.
template <class Container>
std::uint32_t next_id(const Container& container) {
  return static_cast<std::uint32_t>(container.size());
}

}  // namespace lexkb
