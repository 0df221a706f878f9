#pragma once

#include "query/syntax/language.hpp"

namespace lexkb::syntax {

/// A sentence in the order of scanning.
class Scan {
 public:
  Scan(const Language& language, std::span<const std::string> sentence);

  [[nodiscard]] std::span<const std::string> tokens() const { return tokens_; }

  /// The terminals that a token can be: itself, and at the beginning the word without its capital.
  [[nodiscard]] std::span<const std::string> spellings(std::size_t place) const;

  [[nodiscard]] TokenRange in_sentence(std::size_t begin, std::size_t end) const;
  [[nodiscard]] std::string text(std::size_t begin, std::size_t end) const;

 private:
  std::vector<std::string> tokens_;
  bool is_reversed_;
  std::vector<std::string> first_spellings_;
};

}  // namespace lexkb::syntax
