#include "importers/conllu/conllu_sentences.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "importers/conllu/conllu_line.hpp"
#include "kb/limits.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

constexpr auto kNowhere = std::string_view::npos;

/// MISC without the notes of an earlier annotation.
void keep_own_items(std::string_view misc, std::string& kept) {
  kept.clear();
  if (misc == "_" || trim(misc) == "_") return;
  for (bool first = true, last = false; !last;) {
    const std::string_view item = misc.substr(0, misc.find('|'));
    last = item.size() == misc.size();
    misc.remove_prefix(std::min(item.size() + 1, misc.size()));
    if (WordColumns::is_note(trim(item))) continue;
    if (!std::exchange(first, false)) kept += '|';
    kept += item;
  }
}

bool has_space_after(std::string_view misc) { return misc.find("SpaceAfter=No") == kNowhere; }

bool starts_with_digit(std::string_view line) { return !line.empty() && is_digit(line.front()); }

/// A row's columns as they stand, spaces included.
class RawRow {
 public:
  explicit RawRow(std::string_view line) : line_(line) {
    std::size_t tabs = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
      // Without a branch, which would be mispredicted at each tab.
      starts_[std::min<std::size_t>(tabs + 1, ConlluLine::kColumns)] = i + 1;
      tabs += line[i] == '\t' ? 1U : 0U;
    }
    tabs_ = tabs;
    starts_.back() = line.size() + 1;
  }

  [[nodiscard]] bool has_ten_columns() const { return tabs_ + 1 == ConlluLine::kColumns; }
  [[nodiscard]] std::size_t start(std::size_t column) const { return starts_[column]; }
  [[nodiscard]] std::string_view cell(std::size_t column) const {
    return line_.substr(starts_[column], starts_[column + 1] - starts_[column] - 1);
  }

 private:
  std::string_view line_;
  std::array<std::size_t, ConlluLine::kColumns + 1> starts_{};
  std::size_t tabs_ = 0;
};

}  // namespace

void ConlluSentence::add(std::string_view line) {
  if (!starts_with_digit(line) && trim(line).starts_with('#')) {
    words_.starts_paragraph |= line.starts_with("# newpar") || line.starts_with("# newdoc");
    (text_ += line) += '\n';
    return;
  }
  RawRow row(line);
  // Tabs around the ten columns, as a spreadsheet leaves them, belong to no column.
  if (!row.has_ten_columns()) row = RawRow(line = trim(line));
  const std::size_t start = text_.size();
  (text_ += line) += '\n';
  has_rows_ = true;

  // ConlluLine, which checks and trims every column, is too slow for the usual row.
  std::optional<std::uint32_t> number;
  if (row.has_ten_columns()) number = parse_number(row.cell(ConlluLine::kId));
  if (!number) {
    const ConlluLine checked(line);
    const std::string_view id = checked.cells[ConlluLine::kId];
    if (const std::size_t dash = id.find('-'); dash != kNowhere) {
      range_end_ = parse_number(id.substr(dash + 1)).value_or(0);
      space_after_range_ = has_space_after(checked.cells[ConlluLine::kMisc]);
    }
    if (!checked.is_word()) return;
    number = parse_number(id);
  }
  if (!number || *number == 0)
    fail("expected the number of a word, found ", quote(row.cell(ConlluLine::kId)));

  const std::string_view form = trim(row.cell(ConlluLine::kForm));
  if (form.empty()) fail("the column FORM is empty");
  const bool space_after = *number > range_end_ ? has_space_after(row.cell(ConlluLine::kMisc))
                                                : *number == range_end_ && space_after_range_;
  words_.tokens.push_back({is_surely_nfc(form) ? std::string(form) : to_nfc(form), space_after});
  const auto at = [&](ConlluLine::Column column) { return start + row.start(column); };
  rows_.push_back({*number, at(ConlluLine::kLemma), at(ConlluLine::kXpos), at(ConlluLine::kFeats),
                   at(ConlluLine::kHead), at(ConlluLine::kMisc), start + line.size()});
}

void ConlluSentence::clear() {
  text_.clear();
  rows_.clear();
  words_.tokens.clear();
  words_.starts_paragraph = false;
  has_rows_ = false;
  range_end_ = 0;
}

void ConlluSentence::append_to(std::string& out, WordColumns& columns) const {
  const auto part = [&](std::size_t from, std::size_t to) {
    return std::string_view(text_).substr(from, to - from);
  };
  std::string kept;
  std::size_t written = 0;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    const Row& row = rows_[i];
    out += part(written, row.lemma);
    columns.append_tags(out, words_.tokens[i], part(row.xpos, row.feats - 1));
    out += part(row.head - 1, row.misc);
    keep_own_items(part(row.misc, row.end), kept);
    columns.append_misc(out, words_.tokens[i], row.id, kept);
    written = row.end;
  }
  out += part(written, text_.size());
  out += '\n';
}

ConlluSentences::ConlluSentences(const TextReader& file, Visit visit)
    : file_(file), visit_(std::move(visit)) {}

void ConlluSentences::feed(std::string_view block) {
  for (std::size_t end = block.find('\n'); end != kNowhere; end = block.find('\n')) {
    std::string_view line = block.substr(0, end);
    if (!unfinished_line_.empty()) line = unfinished_line_ += line;
    take_line(line);
    unfinished_line_.clear();
    block.remove_prefix(end + 1);
    ++line_;
  }
  unfinished_line_ += block;
  require_room(unfinished_line_.size());
}

void ConlluSentences::finish() {
  take_line(unfinished_line_);
  if (sentence_.bytes() > 0) visit_(sentence_);
}

void ConlluSentences::take_line(std::string_view line) {
  if (!starts_with_digit(line) && trim(line).empty()) {
    // Comments that stand apart go with the next sentence, since CoNLL-U has none without rows.
    if (!sentence_.has_rows()) return;
    visit_(sentence_);
    sentence_.clear();
    return;
  }
  require_room(line.size());
  try {
    sentence_.add(line);
  } catch (const Error& error) {
    file_.fail_at(line_, error.what());
  }
}

void ConlluSentences::require_room(std::size_t bytes) const {
  if (sentence_.bytes() + bytes <= limits::kConlluSentenceBytes) return;
  file_.fail_at(line_,
                concat("the sentence is longer than the limit of ", limits::kConlluSentenceBytes,
                       " bytes; an empty line ends a sentence"));
}

}  // namespace lexkb
