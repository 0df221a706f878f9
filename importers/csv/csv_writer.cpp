#include <algorithm>
#include <map>
#include <ostream>
#include <set>

#include "importers/csv/cells.hpp"
#include "importers/csv/csv.hpp"
#include "kb/text/strings.hpp"
#include "lexkb/analyzer.hpp"
#include "query/avt/flat.hpp"

namespace lexkb {
namespace {

std::string header_of(const Attribute& attribute) {
  return header_of_column({attribute.name(), attribute.indexed()});
}

/// An order in which every tree keeps its own, as far as the trees agree.
std::vector<std::string> ordered_headers(const std::vector<Avt>& trees) {
  std::vector<std::string> waiting;
  std::map<std::string, std::set<std::string>> earlier;
  std::unordered_map<Attribute, std::string> headers;
  for (const Avt& tree : trees) {
    std::vector<std::string> before;
    for (const Attribute& attribute : tree.attributes()) {
      std::string& header = headers[attribute];
      if (header.empty()) header = header_of(attribute);
      if (!earlier.contains(header)) waiting.push_back(header);
      earlier[header].insert(before.begin(), before.end());
      before.push_back(header);
    }
  }
  std::vector<std::string> ordered;
  while (!waiting.empty()) {
    const auto next = std::ranges::min_element(waiting, {}, [&](const std::string& header) {
      return header == "class" ? 0 : 1 + earlier.at(header).size();
    });
    ordered.push_back(*next);
    waiting.erase(next);
    for (auto& column : earlier) column.second.erase(ordered.back());
  }
  return ordered;
}

/// What follows the form and the lemma in a row.
std::string row_end(const Avt& flat, const StringMap<std::size_t>& columns) {
  std::vector<std::string> fields(columns.size() + 1);
  for (const Attribute& attribute : flat.attributes())
    fields[1 + columns.at(header_of(attribute))] = csv_field(cell_of_values(attribute.values()));
  return join(fields, ",") + "\r\n";
}

}  // namespace

void write_csv(const KnowledgeBase& kb, std::ostream& out) {
  const Analyzer analyzer(kb);
  std::unordered_map<Avt, std::vector<std::string>> row_ends;
  std::vector<Avt> flat_trees;
  analyzer.find({}, [&](const Analysis& analysis) {
    if (!row_ends.try_emplace(analysis.features.tree()).second) return;
    for (const Avt& flat : flatten(analysis.features.tree())) flat_trees.push_back(flat);
  });

  // Without the byte-order mark, Excel reads a code page.
  out << "\xef\xbb\xbf"
      << "form,lemma";
  StringMap<std::size_t> columns;
  for (const std::string& header : ordered_headers(flat_trees)) {
    columns.emplace(header, columns.size());
    out << ',' << csv_field(header);
  }
  out << "\r\n";

  for (auto& [tree, ends] : row_ends) {
    for (const Avt& flat : flatten(tree)) ends.push_back(row_end(flat, columns));
  }
  analyzer.find({}, [&](const Analysis& analysis) {
    for (const std::string& end : row_ends.at(analysis.features.tree()))
      out << concat(csv_field(analysis.form.to_string()), ',', csv_field(analysis.lemma), end);
  });
}

}  // namespace lexkb
