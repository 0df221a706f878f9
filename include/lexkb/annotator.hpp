// From running text to sentences of words with their readings. lexkb/conllu.hpp writes them out.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/knowledge_base.hpp"

namespace lexkb {

/// One reading of a token.
struct Candidate {
  std::string lemma;
  Avt features;
  bool is_guess = false;

  /// Above 1 for a form of several words, such as a compound tense: its lemma and features are
  /// those of so many tokens together, from this one on.
  std::uint32_t tokens = 1;

  /// Bit i is set if the token i places on stands within the form without belonging to it.
  std::uint32_t skipped = 0;

  /// The numbers of its tokens, if its first has the number `first`: "3-4", or "3,5" with a gap.
  [[nodiscard]] LEXKB_API std::string numbers(std::size_t first) const;
};

struct Token {
  std::string form;
  bool space_after = true;

  /// The likeliest first, and those of one token before those of several. A word that resembles
  /// nothing has one guess: itself, without features.
  std::vector<Candidate> candidates = {};
};

struct Sentence {
  std::vector<Token> tokens;
  bool starts_paragraph = false;

  /// The tokens with the spaces between them.
  [[nodiscard]] LEXKB_API std::string text() const;
};

/// Splits and reads text with the knowledge base's snapshot as it was when the Annotator was made.
/// It remembers a bounded number of words, so it is for one thread; a copy shares what is costly
/// to make, and may go to another.
class LEXKB_API Annotator {
 public:
  using Visit = std::function<void(Sentence&)>;

  explicit Annotator(const KnowledgeBase& kb);
  Annotator(const Annotator& other);
  Annotator& operator=(const Annotator& other) = delete;
  ~Annotator();

  /// The sentences of a whole text. An empty line ends a paragraph.
  [[nodiscard]] std::vector<Sentence> annotate(std::string_view text);

  /// The same for a text of any length, in pieces that are cut anywhere. Each sentence is visited
  /// as soon as it is known to be whole, and the last by `finish`.
  void feed(std::string_view piece, const Visit& visit);
  void finish(const Visit& visit);

  /// Fills in the candidates of tokens that are split already.
  void annotate(Sentence& sentence);

  /// The tokens of a text as one sentence, without candidates.
  [[nodiscard]] Sentence tokenize(std::string_view text);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace lexkb
