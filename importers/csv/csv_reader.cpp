#include <algorithm>

#include "importers/csv/cells.hpp"
#include "importers/csv/csv.hpp"
#include "importers/lexicon_intake.hpp"
#include "importers/text/table.hpp"

namespace lexkb {
namespace {

std::vector<AttributeColumn> attribute_columns(const TableLayout& layout, const TextReader& file) {
  std::vector<AttributeColumn> columns(layout.header.size());
  StringMap<std::size_t> numbers;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const std::string& header = layout.header[i];
    const AttributeColumn column = column_of_header(header);
    if (column.name.empty()) continue;
    const auto [earlier, is_new] =
        numbers.try_emplace(header.find_first_of("[(") == 0 ? header : column.name, i);
    if (!is_new) {
      file.fail_at(layout.first_line, concat("columns ", earlier->second + 1, " and ", i + 1,
                                             " are both named ", quote(header), "; rename one"));
    }
    if (i != layout.form && i != layout.lemma) columns[i] = column;
  }
  return columns;
}

Avt tree_of_row(const TableRow& row, const std::vector<AttributeColumn>& columns) {
  std::vector<Attribute> attributes;
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    if (columns[i].name.empty()) continue;
    std::vector<Value> values = values_of_cell(unguarded(row.cells[i]));
    if (values.empty()) continue;
    attributes.emplace(columns[i].name == "class" ? attributes.begin() : attributes.end(),
                       columns[i].name, std::move(values), columns[i].indexed);
  }
  return Avt(std::move(attributes));
}

}  // namespace

bool is_csv(std::string_view head) { return survey_table(head).kind == TableKind::kCsv; }

void read_csv(ImportJob& job, TextReader& file) {
  Table table(job, file, TableKind::kCsv);
  const TableLayout& layout = table.layout();
  const std::vector<AttributeColumn> columns = attribute_columns(layout, file);
  FormList forms;
  table.read_rows([&](const TableRow& row) {
    if (row.cells.size() > columns.size()) {
      fail("the row has ", row.cells.size(), " cells, but the header names ", columns.size(),
           "; a cell with ", quote({&layout.delimiter, 1}), " in it needs quotes");
    }
    forms.add(unguarded(row.cell(layout.lemma)),
              {std::string(unguarded(row.cell(layout.form))), tree_of_row(row, columns)}, row.line);
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      if (layout.header[i].empty() && !row.cells[i].empty())
        table.skip_cell(row, concat("of column ", i + 1, ", which has no header"));
    }
  });
  store_lexicon(job, file, forms.take_drafts());
}

}  // namespace lexkb
