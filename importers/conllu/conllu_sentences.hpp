// CoNLL-U that is read in order to be written again with other readings.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "importers/conllu/word_columns.hpp"
#include "importers/text/text_reader.hpp"

namespace lexkb {

/// One sentence's lines as they came, and its words as tokens.
class ConlluSentence {
 public:
  /// Takes a comment or a row. Throws Error, with the cause alone, for a bad row.
  void add(std::string_view line);
  void clear();

  /// Appends the lines, with the readings that the tokens have by now.
  void append_to(std::string& out, WordColumns& columns) const;

  [[nodiscard]] Sentence& words() { return words_; }
  [[nodiscard]] bool has_rows() const { return has_rows_; }
  [[nodiscard]] std::size_t bytes() const { return text_.size(); }

 private:
  /// Offsets into the text.
  struct Row {
    std::size_t id, lemma, xpos, feats, head, misc, end;
  };

  std::string text_;
  std::vector<Row> rows_;
  Sentence words_;
  bool has_rows_ = false;

  /// The last word of the multiword token last seen, and whether a space follows that token.
  std::size_t range_end_ = 0;
  bool space_after_range_ = true;
};

/// Cuts the blocks of a file into sentences. Unlike TextReader::next_line it composes no letters.
class ConlluSentences {
 public:
  using Visit = std::function<void(ConlluSentence&)>;

  /// The file is for its name in messages.
  ConlluSentences(const TextReader& file, Visit visit);

  void feed(std::string_view block);
  void finish();

 private:
  void take_line(std::string_view line);
  void require_room(std::size_t bytes) const;

  const TextReader& file_;
  Visit visit_;
  ConlluSentence sentence_;
  std::string unfinished_line_;
  std::size_t line_ = 1;
};

}  // namespace lexkb
