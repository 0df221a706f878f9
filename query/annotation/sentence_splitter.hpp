#pragma once

#include <optional>

#include "lexkb/annotator.hpp"
#include "query/annotation/word_splitter.hpp"

namespace lexkb {

/// Turns a stream of text into sentences of tokens, in bounded memory.
class SentenceSplitter {
 public:
  explicit SentenceSplitter(Analyzer analyzer) : words_(std::move(analyzer)) {}

  void feed(std::string_view piece, const Annotator::Visit& visit);
  void finish(const Annotator::Visit& visit);

 private:
  void take(std::string_view text, const Annotator::Visit& visit);
  void end_chunk(const Annotator::Visit& visit);
  void add(std::string_view form, const Annotator::Visit& visit);
  [[nodiscard]] bool ends_before(std::string_view word) const;
  void free_full_stop();

  /// The tokens from `end` on begin the next sentence.
  void end_sentence(std::size_t end, const Annotator::Visit& visit);

  WordSplitter words_;
  std::string cut_letter_;  ///< The bytes of a letter that the last piece did not finish.
  std::string chunk_;       ///< What has come since the last space.
  std::size_t line_breaks_ = 0;
  bool after_return_ = false;
  Sentence sentence_{.tokens = {}, .starts_paragraph = true};

  /// Where the sentence ends, if the next word agrees.
  std::optional<std::size_t> end_;
};

}  // namespace lexkb
