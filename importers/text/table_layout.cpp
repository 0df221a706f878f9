#include "importers/text/table_layout.hpp"

#include <algorithm>
#include <span>

#include "importers/unimorph/tags.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

using Rows = std::span<const TableRow>;

// The earlier name wins, where a header has two of them.
constexpr std::string_view kFormNames = "form wordform inflectedform surfaceform forms word token";
constexpr std::string_view kLemmaNames = "lemma lemmas headword lexeme baseform citationform";
constexpr std::string_view kFeatureNames = "tree features feats tags tag msd analysis unimorph";

std::string header_key(std::string_view name) {
  std::string key = to_lower(to_nfc(squeeze(name)));
  std::erase_if(key, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '#'; });
  return key;
}

bool is_among(std::string_view names, std::string_view name) {
  return std::ranges::count(split(names, ' '), header_key(name)) > 0;
}

std::optional<std::size_t> find_column(const TableRow& row, std::string_view names,
                                       std::string_view chosen) {
  std::vector<std::string> keys;
  for (const std::string& cell : row.cells) keys.push_back(header_key(cell));
  const std::string wanted = chosen.empty() ? std::string(names) : header_key(chosen);
  for (const std::string_view name : split(wanted, ' ')) {
    const auto found = std::ranges::find(keys, name);
    if (found != keys.end()) return static_cast<std::size_t>(found - keys.begin());
  }
  return std::nullopt;
}

std::string delimiters_to_try(std::string_view head, const ImportOptions& options) {
  if (options.delimiter != '\0') return {options.delimiter};
  head = trim(head);
  if (const auto declared = declared_delimiter(head.substr(0, head.find('\n')))) return {*declared};
  return "\t,;|";
}

std::vector<TableRow> first_rows(std::string_view head, char delimiter) {
  constexpr std::size_t kSample = 100;
  const std::vector<std::string_view> lines = split(head, '\n');
  std::size_t taken = 0;
  RowReader reader(
      [&] { return taken < lines.size() ? std::optional(lines[taken++]) : std::nullopt; },
      delimiter, false);
  std::vector<TableRow> rows;
  for (const TableRow* row = reader.next(); row != nullptr && rows.size() < kSample;
       row = reader.next()) {
    rows.push_back(*row);
  }
  return rows;
}

bool is_tree(std::string_view text) {
  if (text.find_first_of("[({") != 0) return false;
  if (text.starts_with('[') && text.find(':') != std::string_view::npos) return true;
  try {
    return !Avt::parse(text).is_true();
  } catch (const Error&) {
    return false;
  }
}

bool is_tag_list(std::string_view text) {
  return text.find(';') != std::string_view::npos && !is_tree(text) &&
         looks_like_unimorph_tags(text);
}

/// What the cells of a column are. `true` and a lone `N` are at home in any spreadsheet too, so
/// they count only if `is_expected`.
TableKind kind_of_column(Rows rows, std::size_t column, bool is_expected) {
  std::size_t filled = 0;
  std::size_t trees = 0;
  std::size_t truths = 0;
  std::size_t lists = 0;
  std::size_t classes = 0;
  for (const TableRow& row : rows) {
    const std::string_view cell = row.cell(column);
    if (cell.empty()) continue;
    ++filled;
    trees += is_tree(cell) ? 1U : 0U;
    truths += is_expected && cell == "true" ? 1U : 0U;
    lists += is_tag_list(cell) ? 1U : 0U;
    classes += is_unimorph_class(cell) ? 1U : 0U;
  }
  if (filled == 0) return TableKind::kUnknown;
  if (lists > 0 ? 2 * (lists + classes) >= filled : is_expected && classes == filled)
    return TableKind::kUnimorph;
  return trees > 0 || truths == filled ? TableKind::kTsv : TableKind::kUnknown;
}

TableKind kind_under_header(const TableLayout& layout, Rows rows) {
  const std::size_t width = layout.header.size();
  if (layout.features >= width) return TableKind::kCsv;
  const bool is_named = is_among(kFeatureNames, layout.header[layout.features]);
  const TableKind kind = kind_of_column(rows, layout.features, is_named);
  const bool is_last =
      layout.features + 1 == width && layout.form < width - 1 && layout.lemma < width - 1;
  if (kind == TableKind::kTsv && width == 3) return kind;
  const bool has_segments = width == 4 && header_key(layout.header[3]).starts_with("segment");
  const bool in_order = layout.lemma == 0 && layout.form == 1 && (is_last || has_segments);
  return kind == TableKind::kUnimorph && in_order ? kind : TableKind::kCsv;
}

std::optional<TableLayout> with_header(Rows rows, char delimiter, const ImportOptions& options) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const TableRow& row = rows[i];
    if (is_tree(row.cell(2)) || is_tag_list(row.cell(2))) break;
    const auto form = find_column(row, kFormNames, options.form_column);
    const auto lemma = find_column(row, kLemmaNames, options.lemma_column);
    if (!form || !lemma) continue;
    TableLayout layout{TableKind::kCsv, delimiter, row.line, row.cells, *form, *lemma, 0};
    while (layout.features == *form || layout.features == *lemma) ++layout.features;
    layout.kind = kind_under_header(layout, rows.subspan(i + 1));
    return layout;
  }
  return std::nullopt;
}

Rows below_title(Rows rows) {
  while (!rows.empty() && (rows.front().cells.size() == 1 ||
                           (rows.front().cell(0).starts_with("# ") && rows.front().width < 3))) {
    rows = rows.subspan(1);
  }
  return rows;
}

TableKind kind_without_header(Rows rows, char delimiter) {
  const auto has_tab = [](const TableRow& row) {
    return row.cell(0).find('\t') != std::string_view::npos;
  };
  if (rows.empty() || std::ranges::any_of(rows, has_tab)) return TableKind::kUnknown;
  const TableRow& first = rows.front();
  const TableKind kind = kind_of_column(rows, 2, delimiter == '\t' && first.cells.size() == 3);
  if (kind != TableKind::kUnimorph) return kind;
  // Under a header in other words, nothing says which column has the lemma.
  const std::string_view tags = first.cell(2);
  const bool may_be_header = !tags.empty() && !looks_like_unimorph_tags(tags);
  return may_be_header || first.cells.size() > 4 ? TableKind::kUnknown : kind;
}

TableLayout without_header(TableKind kind, char delimiter, Rows rows) {
  const bool lemma_first = kind == TableKind::kUnimorph;
  return {kind,
          delimiter,
          rows.empty() ? 1 : rows.front().line,
          {},
          lemma_first ? 1U : 0U,
          lemma_first ? 0U : 1U};
}

/// The first delimiter that cuts most rows, or else the first.
char likely_delimiter(std::string_view head, const ImportOptions& options) {
  const std::string delimiters = delimiters_to_try(head, options);
  for (const char delimiter : delimiters) {
    const std::vector<TableRow> rows = first_rows(head, delimiter);
    const auto cut = std::ranges::count_if(rows, [](const TableRow& row) { return row.width > 1; });
    if (2 * cut > std::ssize(rows)) return delimiter;
  }
  return delimiters.front();
}

}  // namespace

TableLayout survey_table(std::string_view head, const ImportOptions& options, TableKind kind) {
  for (const char delimiter : delimiters_to_try(head, options)) {
    const std::vector<TableRow> rows = first_rows(head, delimiter);
    if (std::optional<TableLayout> layout = with_header(rows, delimiter, options)) {
      if (kind != TableKind::kUnknown) layout->kind = kind;
      return *layout;
    }
    const TableKind found = kind_without_header(below_title(rows), delimiter);
    if (found != TableKind::kUnknown && (kind == TableKind::kUnknown || kind == found))
      return without_header(found, delimiter, below_title(rows));
  }
  if (kind == TableKind::kUnknown || kind == TableKind::kCsv) return {};
  const char delimiter = likely_delimiter(head, options);
  return without_header(kind, delimiter, below_title(first_rows(head, delimiter)));
}

std::string_view format_name(TableKind kind) {
  switch (kind) {
    case TableKind::kTsv:
      return "tsv";
    case TableKind::kCsv:
      return "csv";
    case TableKind::kUnimorph:
      return "unimorph";
    case TableKind::kUnknown:
      break;
  }
  return {};
}

std::string table_advice(std::string_view head, const ImportOptions& options) {
  const std::vector<TableRow> all = first_rows(head, likely_delimiter(head, options));
  const Rows rows = below_title(all);
  if (rows.empty()) return {};
  const bool has_form = find_column(rows.front(), kFormNames, options.form_column).has_value();
  const bool has_lemma = find_column(rows.front(), kLemmaNames, options.lemma_column).has_value();
  const std::string_view missing = has_form ? "lemma" : has_lemma ? "form" : "form or lemma";
  return concat("the row ", quote(join(rows.front().cells, " | ")), " on line ", rows.front().line,
                " names no ", missing,
                " column; if it is a header, name the columns with --form-column and "
                "--lemma-column; if not, add one, or give --format tsv or --format unimorph");
}

bool is_reserved_header(std::string_view name) {
  return is_among(kFormNames, name) || is_among(kLemmaNames, name) || is_among(kFeatureNames, name);
}

std::optional<char> declared_delimiter(std::string_view line) {
  if (line.starts_with('"')) line.remove_prefix(1);
  if (line.size() < 5 || ascii_lower(line.substr(0, 4)) != "sep=") return std::nullopt;
  return line[4];
}

}  // namespace lexkb
