// From a word or an expression to what it is in other languages.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/knowledge_base.hpp"

namespace lexkb {

struct Translation {
  /// How well the target says what the source does. That of several words is their worst.
  enum class Fit : std::uint8_t {
    kExact,
    kClosest,      ///< No form has all the features, so these are the nearest.
    kUninflected,  ///< The target's lexicon lacks a lemma, which stands as it is.
    kUntranslated  ///< A variable word has no correspondence, and stands as it is.
  };

  std::string source_lemma;
  std::string language;
  std::string lemma;

  /// Without a knowledge base of the target, the form is the lemma, and the features are those
  /// that the correspondence states. An expression has the features of its head.
  std::string form;
  Avt features;
  Fit fit = Fit::kExact;

  friend bool operator==(const Translation&, const Translation&) = default;
};

/// Finds correspondences by key, so making one is cheap. It is for one thread.
class LEXKB_API Translator {
 public:
  /// Gives the correspondences in all languages, uninflected.
  explicit Translator(const KnowledgeBase& kb);

  /// Gives those in the target's language, inflected there to match the source.
  Translator(const KnowledgeBase& kb, const KnowledgeBase& target);

  Translator(const Translator& other) = delete;
  Translator& operator=(const Translator& other) = delete;
  ~Translator();

  /// For any form of a word, or of a whole expression. Empty if there is no correspondence.
  [[nodiscard]] std::vector<Translation> translate(std::string_view text);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace lexkb
