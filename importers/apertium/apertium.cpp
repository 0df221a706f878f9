#include "importers/apertium/apertium.hpp"

#include <algorithm>
#include <ostream>
#include <utility>

#include "importers/apertium/expander.hpp"
#include "importers/apertium/symbols.hpp"
#include "importers/lexicon_intake.hpp"
#include "importers/xml/xml_reader.hpp"
#include "kb/index/index.hpp"
#include "kb/text/unicode.hpp"
#include "lexkb/analyzer.hpp"

namespace lexkb {
namespace {

constexpr std::size_t kNone = std::string_view::npos;

bool has_tags(std::string_view side) { return find_unescaped(side, '<') != kNone; }

std::string bilingual_cause(std::string_view left) {
  return concat(quote(left),
                " has tags where a form should be, as in a bilingual dictionary; "
                "--format bidix reads a .dix file as one");
}

/// Turns pairs of surface and analysis into entries.
class AnalysisCollector {
 public:
  void add(std::string_view surface, std::string_view analysis, Use use, std::size_t line) {
    if (has_tags(surface)) fail(bilingual_cause(surface));
    Abstraction form = abstract_form(surface);
    if (form.word.empty()) {
      ++formless_;
      return;
    }
    const std::vector<Segment> segments = segments_of(analysis);
    const Abstraction lemma = abstract_lemma(segments);
    auto tree = trees_.find(lemma.pattern);
    if (tree == trees_.end())
      tree = trees_.emplace(lemma.pattern, tree_of_segments(segments)).first;
    std::string tagging;
    tagging.reserve(form.pattern.size() + 1 + lemma.pattern.size());
    tagging.append(form.pattern).append(":").append(lemma.pattern);
    // An analysis that is only tags, as some clitics have, is its own lemma.
    forms_.add(lemma.word.empty() ? form.word : lemma.word,
               {form.word, tree->second, use, std::move(tagging)}, line);
  }

  void store(ImportJob& job, const TextReader& file) {
    if (formless_ > 0) {
      job.warn(concat(file.name(), ": skipped ", counted(formless_, "analysis", "analyses"),
                      " without a form"));
    }
    job.figures().skipped += formless_;
    store_lexicon(job, file, forms_.take_drafts());
  }

 private:
  FormList forms_;
  StringMap<Avt> trees_;
  std::size_t formless_ = 0;
};

/// A stem and an ending may compose only when they meet.
std::string_view in_nfc(std::string_view text, std::string& storage) {
  if (is_surely_nfc(text)) return text;
  storage = to_nfc(text);
  return storage;
}

/// lt-expand prints `form:analysis`, and lt-paradigm `analysis:form`. These count lines of each.
struct ListShapes {
  std::size_t form_first = 0;
  std::size_t analysis_first = 0;
  std::size_t other = 0;
};

ListShapes shapes_of(std::string_view head) {
  ListShapes shapes;
  for (const std::string_view line : split(head, '\n')) {
    if (trim(line).empty()) continue;
    const std::size_t colon = find_unescaped(line, ':');
    const std::size_t tag = find_unescaped(line, '<');
    if (colon == kNone || line.find('>', tag) == kNone || line.find('\t') != kNone) {
      ++shapes.other;
    } else {
      ++(colon < tag ? shapes.form_first : shapes.analysis_first);
    }
  }
  return shapes;
}

void read_expanded_line(AnalysisCollector& analyses, std::string_view line, std::size_t number) {
  const std::size_t colon = find_unescaped(line, ':');
  if (colon == kNone) fail("expected form:lemma<tags>, found ", quote(line));
  Use use = Use::kBoth;
  for (const Use one_way : {Use::kAnalysis, Use::kGeneration}) {
    if (line.substr(colon).starts_with(separator_for(one_way))) use = one_way;
  }
  analyses.add(line.substr(0, colon), line.substr(colon + separator_for(use).size()), use, number);
}

void read_paradigm_line(AnalysisCollector& analyses, std::string_view line, std::size_t number) {
  // The colon comes after the first tags, and is not inside a tag.
  std::size_t colon = find_unescaped(line, '<');
  while (colon < line.size() && line[colon] != ':') {
    if (line[colon] == '\\')
      ++colon;
    else if (line[colon] == '<')
      colon = std::min(line.find('>', colon), line.size());
    ++colon;
  }
  if (colon >= line.size()) fail("expected lemma<tags>:form, found ", quote(line));
  std::string_view surface = line.substr(colon + 1);
  // A line of a bilingual list has tags first too, and may have a direction.
  if (surface.starts_with(">:") || surface.starts_with("<:")) surface.remove_prefix(2);
  analyses.add(surface, line.substr(0, colon), Use::kBoth, number);
}

}  // namespace

bool is_dix(std::string_view head) {
  return xml_root_name(head) == "dictionary" && !is_bilingual_dix(head);
}

void read_dix(ImportJob& job, TextReader& file) {
  AnalysisCollector analyses;
  bool first = true;
  std::string left;
  std::string right;
  expand_dix(job, file, [&](std::size_t line, const DixPaths& paths) {
    if (std::exchange(first, false) && has_tags(paths.front().left))
      file.fail_at(line, bilingual_cause(paths.front().left));
    for (const DixPath& path : paths) {
      job.read_row(file, line, [&] {
        analyses.add(in_nfc(path.left, left), in_nfc(path.right, right), path.use, line);
      });
    }
  });
  analyses.store(job, file);
}

bool is_apertium_list(std::string_view head) {
  const ListShapes shapes = shapes_of(head);
  const std::size_t tagged = shapes.form_first + shapes.analysis_first;
  return tagged > 0 && tagged >= shapes.other && xml_root_name(head).empty();
}

void read_apertium_list(ImportJob& job, TextReader& file) {
  const ListShapes shapes = shapes_of(file.head());
  const auto read_line =
      shapes.analysis_first > shapes.form_first ? read_paradigm_line : read_expanded_line;
  AnalysisCollector analyses;
  std::size_t with_regex = 0;
  while (const std::optional<std::string_view> line = file.next_line()) {
    if (trim(*line).empty()) continue;
    if (line->find("__REGEXP__") != kNone) {
      ++with_regex;
      continue;
    }
    job.read_row(file, file.line(), [&] { read_line(analyses, *line, file.line()); });
  }
  if (with_regex > 0) {
    job.warn(concat(file.name(), ": skipped ", counted(with_regex, "line", "lines"),
                    " with a regular expression"));
  }
  job.figures().skipped += with_regex;
  analyses.store(job, file);
}

void write_apertium(const KnowledgeBase& kb, std::ostream& out) {
  StringMap<std::vector<std::string>> tags_by_tree;
  Analyzer(kb).find({}, [&](const Analysis& analysis) {
    const std::string form = analysis.form.to_string();
    const std::string_view tagging = reading_of(analysis.features).tagging;
    if (is_apertium_tagging(tagging)) {
      out << fill_tagging(tagging, form, analysis.lemma, analysis.use) << '\n';
      return;
    }
    const std::string_view tree = analysis.features.text();
    auto runs = tags_by_tree.find(tree);
    if (runs == tags_by_tree.end())
      runs = tags_by_tree.emplace(tree, tags_of_tree(analysis.features.tree())).first;
    for (const std::string& tags : runs->second)
      out << fill_tagging("{form}:{lemma}", form, analysis.lemma, analysis.use) << tags << '\n';
  });
}

}  // namespace lexkb
