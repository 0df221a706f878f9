#include "importers/tsv/tsv.hpp"

#include <ostream>

#include "importers/lexicon_intake.hpp"
#include "importers/text/table.hpp"
#include "kb/text/scanner.hpp"
#include "lexkb/analyzer.hpp"

namespace lexkb {
namespace {

const Avt& tree_in(std::string_view text, StringMap<Avt>& known) {
  if (const auto found = known.find(text); found != known.end()) return found->second;
  try {
    return known.emplace(text, Avt::parse(text)).first->second;
  } catch (const SyntaxError& error) {
    fail("in the tree ", quote(text), ": ", error.cause());
  }
}

}  // namespace

bool is_tsv(std::string_view head) { return survey_table(head).kind == TableKind::kTsv; }

void read_tsv(ImportJob& job, TextReader& file) {
  Table table(job, file, TableKind::kTsv);
  const TableLayout& layout = table.layout();
  FormList forms;
  StringMap<Avt> trees;
  table.read_rows([&](const TableRow& row) {
    if (row.width < 3 || row.cells.size() > 3)
      fail("expected form, lemma and tree, found ", counted(row.cells.size(), "cell", "cells"));
    // What `lookup --tsv` prints about an unknown word.
    if (row.cell(layout.lemma).empty() && row.cell(layout.features).empty())
      return table.skip_row(row, "without an analysis");
    forms.add(row.cell(layout.lemma),
              {std::string(row.cell(layout.form)), tree_in(row.cell(layout.features), trees)},
              row.line);
  });
  store_lexicon(job, file, forms.take_drafts());
}

void write_tsv(const KnowledgeBase& kb, std::ostream& out) {
  Analyzer(kb).find({}, [&out](const Analysis& analysis) {
    out << concat(analysis.form.stem, analysis.form.ending, '\t', analysis.lemma, '\t',
                  analysis.features.text(), '\n');
  });
}

}  // namespace lexkb
