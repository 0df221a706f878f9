// Hashes that are stored in files, and so must not depend on the platform or the standard library.
#pragma once

#include <cstdint>
#include <string_view>

namespace lexkb {

inline constexpr std::uint64_t kHashSeed = 0x243f6a8885a308d3;

/// One multiplication a byte, so that the hashes of all prefixes of a word come for free.
/// Only the high bits are well mixed.
constexpr std::uint64_t hash_step(std::uint64_t hash, char byte) {
  return (hash ^ static_cast<unsigned char>(byte)) * 0x9e3779b97f4a7c15;
}

constexpr std::uint64_t hash_bytes(std::string_view bytes, std::uint64_t hash = kHashSeed) {
  for (const char byte : bytes) hash = hash_step(hash, byte);
  return hash;
}

/// Folds a number into a hash. All bits of the result are well mixed.
constexpr std::uint64_t hash_mix(std::uint64_t hash, std::uint64_t number) {
  hash = (hash ^ (hash >> 31U)) * 0xbf58476d1ce4e5b9 + number;
  hash = (hash ^ (hash >> 29U)) * 0x94d049bb133111eb;
  return hash ^ (hash >> 32U);
}

constexpr std::uint64_t hash_mix(std::uint64_t hash, std::string_view text) {
  for (const char byte : text) {
    hash = hash_step(hash, byte);
    hash ^= hash >> 32U;
  }
  return hash_mix(hash, text.size());
}

}  // namespace lexkb
