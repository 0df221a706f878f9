#include "importers/unimorph/unimorph.hpp"

#include <ostream>
#include <unordered_set>

#include "importers/lexicon_intake.hpp"
#include "importers/text/table.hpp"
#include "importers/unimorph/tags.hpp"
#include "lexkb/analyzer.hpp"
#include "query/avt/flat.hpp"

namespace lexkb {

bool is_unimorph(std::string_view head) { return survey_table(head).kind == TableKind::kUnimorph; }

void read_unimorph(ImportJob& job, TextReader& file) {
  Table table(job, file, TableKind::kUnimorph);
  const TableLayout& layout = table.layout();
  // Between semicolons, a fourth cell is more likely a tag that has lost its quotes.
  const std::size_t most_cells = layout.delimiter == ';' && layout.header.size() < 4 ? 3 : 4;
  FormList forms;
  StringMap<Avt> trees;
  table.read_rows([&](const TableRow& row) {
    if (row.width < 3 || row.cells.size() > most_cells)
      fail("expected lemma, form and tags, found ", counted(row.cells.size(), "cell", "cells"));
    if (row.cell(layout.form).empty()) return table.skip_row(row, "without a form");
    const std::string_view tags = row.cell(layout.features);
    if (row.cells.size() == 4 && !looks_like_unimorph_tags(tags))
      fail("the row has 4 cells, and the third, ", quote(tags), ", is no list of tags");
    auto tree = trees.find(tags);
    if (tree == trees.end()) tree = trees.emplace(tags, tree_of_unimorph(tags)).first;
    forms.add(row.cell(layout.lemma), {std::string(row.cell(layout.form)), tree->second}, row.line);
    if (row.cells.size() == 4) table.skip_cell(row, "of the fourth column");
  });
  store_lexicon(job, file, forms.take_drafts());
}

void write_unimorph(const KnowledgeBase& kb, std::ostream& out) {
  std::unordered_map<Avt, std::vector<std::string>> tag_lists;
  // Analyses that differ only in what the schema cannot say give one row.
  std::string lemma;
  std::unordered_set<std::string> rows_of_lemma;
  Analyzer(kb).find({}, [&](const Analysis& analysis) {
    const auto [lists, is_new] = tag_lists.try_emplace(analysis.features.tree());
    if (is_new) {
      for (const Avt& flat : flatten(lists->first)) lists->second.push_back(unimorph_of(flat));
    }
    if (analysis.lemma != lemma) rows_of_lemma.clear();
    lemma = analysis.lemma;
    for (const std::string& tags : lists->second) {
      const auto [row, is_first] = rows_of_lemma.insert(
          concat(lemma, '\t', analysis.form.stem, analysis.form.ending, '\t', tags, '\n'));
      if (is_first) out << *row;
    }
  });
}

}  // namespace lexkb
