#pragma once

#include <bit>
#include <deque>

#include "kb/text/hash.hpp"
#include "query/annotation/vocabulary.hpp"

namespace lexkb {

/// The readings of the words met lately. Finding one reads a slot and the word itself, where
/// std::unordered_map would follow three pointers.
class WordCache {
 public:
  /// Between sentences: it invalidates what `get` gave, if there is too little room for `words`.
  void make_room(std::size_t words) {
    constexpr std::size_t kRemembered = 30'000;
    const std::size_t slots = std::bit_ceil(2 * std::max(kRemembered, words));
    if (2 * (words_.size() + words) <= slots_.size()) return;
    words_.clear();
    slots_.assign(slots, nullptr);
  }

  template <class Read>
  const Readings& get(std::string_view form, bool opens, Read read) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = (hash_bytes(form) >> 32U) & mask;
    for (; slots_[at] != nullptr; at = (at + 1) & mask) {
      if (slots_[at]->form == form && slots_[at]->opens == opens) return slots_[at]->readings;
    }
    slots_[at] = &words_.emplace_back(Word{std::string(form), opens, read()});
    return slots_[at]->readings;
  }

 private:
  struct Word {
    std::string form;
    bool opens;
    Readings readings;
  };

  std::deque<Word> words_;
  std::vector<const Word*> slots_;
};

}  // namespace lexkb
