#include "importers/tsv/tsv.hpp"

#include <ostream>

#include "importers/lexicon_intake.hpp"
#include "kb/text/scanner.hpp"
#include "lexkb/analyzer.hpp"

namespace lexkb {
namespace {

bool looks_like_tree(std::string_view text) {
  text = trim(text);
  return text == "true" || text.find_first_of("[({") == 0;
}

class TsvReader {
 public:
  /// Returns false for what `lookup --tsv` prints about an unknown word.
  bool read(std::string_view line, std::size_t number) {
    std::vector<std::string_view> cells = split(line, '\t');
    while (cells.size() > 3 && trim(cells.back()).empty()) cells.pop_back();
    if (cells.size() != 3)
      fail("expected form, lemma and tree with tabs between them, found ",
           counted(cells.size(), "cell", "cells"));
    if (trim(cells[1]).empty() && trim(cells[2]).empty()) return false;
    forms_.add(trim(cells[1]), {std::string(trim(cells[0])), tree(cells[2])}, number);
    return true;
  }

  std::vector<Draft> take_drafts() { return forms_.take_drafts(); }

 private:
  const Avt& tree(std::string_view text) {
    if (const auto found = trees_.find(text); found != trees_.end()) return found->second;
    try {
      return trees_.emplace(text, Avt::parse(text)).first->second;
    } catch (const SyntaxError& error) {
      fail("in the tree ", quote(text), ": ", error.cause());
    }
  }

  FormList forms_;
  StringMap<Avt> trees_;
};

}  // namespace

bool is_tsv(std::string_view head) {
  return std::ranges::any_of(split(head, '\n'), [](std::string_view line) {
    const std::vector<std::string_view> cells = split(line, '\t');
    return cells.size() >= 3 && looks_like_tree(cells[2]);
  });
}

void read_tsv(ImportJob& job, TextReader& file) {
  TsvReader reader;
  std::size_t unknown = 0;
  while (const std::optional<std::string_view> line = file.next_line()) {
    if (trim(*line).empty()) continue;
    job.read_row(file, file.line(), [&] { unknown += reader.read(*line, file.line()) ? 0U : 1U; });
  }
  if (unknown > 0)
    job.warn(concat(file.name(), ": skipped ", counted(unknown, "word", "words"),
                    " without an analysis"));
  job.figures().skipped += unknown;
  store_lexicon(job, file, reader.take_drafts());
}

void write_tsv(const KnowledgeBase& kb, std::ostream& out) {
  Analyzer(kb).find({}, [&out](const Analysis& analysis) {
    out << concat(analysis.form.stem, analysis.form.ending, '\t', analysis.lemma, '\t',
                  analysis.features.text(), '\n');
  });
}

}  // namespace lexkb
