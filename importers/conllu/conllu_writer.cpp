#include <array>
#include <charconv>
#include <ostream>

#include "importers/conllu/word_columns.hpp"
#include "lexkb/conllu.hpp"

namespace lexkb {

class ConlluWriter::State {
 public:
  State(std::ostream& out, bool all_readings) : out_(out), columns_(all_readings) {}

  void write(const Sentence& sentence) {
    if (sentence.tokens.empty()) return;
    lines_.clear();
    append_comments(sentence);
    std::size_t id = 0;
    for (const Token& token : sentence.tokens) append_row(token, ++id);
    lines_ += '\n';
    out_.write(lines_.data(), static_cast<std::streamsize>(lines_.size()));
  }

 private:
  void append_comments(const Sentence& sentence) {
    if (sentence.starts_paragraph) lines_ += "# newpar\n";
    lines_ += "# sent_id = ";
    append_number(++sentences_);
    lines_ += "\n# text =";
    bool space = true;
    for (const Token& token : sentence.tokens) {
      if (space) lines_ += ' ';
      append_column(lines_, token.form);
      space = token.space_after;
    }
    lines_ += '\n';
  }

  void append_row(const Token& token, std::size_t id) {
    append_number(id);
    lines_ += '\t';
    append_column(lines_, token.form);
    lines_ += '\t';
    columns_.append_tags(lines_, token, "_");
    lines_ += "\t_\t_\t_\t";
    columns_.append_misc(lines_, token, id, token.space_after ? "" : "SpaceAfter=No");
    lines_ += '\n';
  }

  void append_number(std::size_t number) {
    std::array<char, 20> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    lines_.append(digits.data(), static_cast<std::size_t>(end - digits.data()));
  }

  std::ostream& out_;
  WordColumns columns_;
  std::string lines_;
  std::size_t sentences_ = 0;
};

ConlluWriter::ConlluWriter(std::ostream& out, bool all_readings)
    : state_(std::make_unique<State>(out, all_readings)) {}

ConlluWriter::~ConlluWriter() = default;

void ConlluWriter::write(const Sentence& sentence) { state_->write(sentence); }

}  // namespace lexkb
