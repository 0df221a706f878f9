#include "importers/conllu/conllu.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "importers/conllu/conllu_line.hpp"
#include "importers/conllu/ud_tags.hpp"
#include "importers/lexicon_intake.hpp"

namespace lexkb {
namespace {

/// Keeps each different analysis once, so that memory grows with the vocabulary and not the corpus.
class CorpusReader {
 public:
  void read(const ConlluLine& line, std::size_t number) {
    const std::string_view form = line.cells[ConlluLine::kForm];
    const std::string_view lemma = line.cells[ConlluLine::kLemma];
    if (!line.is_word()) {
      ++not_words_;
    } else if (lemma == "_" && form != "_") {
      ++without_lemma_;
    } else {
      count(form, lemma, tree(line), number);
      step_to(&tree(line));
    }
  }

  void end_sentence() { step_to(nullptr); }

  void store(ImportJob& job, const TextReader& file) {
    const auto count_aloud = [&](std::size_t rows, std::string_view what) {
      if (rows > 0)
        job.warn(concat(file.name(), ": skipped ", counted(rows, "row", "rows"), ' ', what));
      job.figures().skipped += rows;
    };
    count_aloud(not_words_, "of multiword tokens and empty nodes");
    count_aloud(without_lemma_, "without a lemma");
    const RowId source = store_lexicon(job, file, forms_.take_drafts());
    Stores& stores = job.stores();
    if (!stores.sources.counted_lemmas(source).empty()) return;
    for (const auto& [lemma, occurrences] : occurrences_) {
      for (const Occurrence& occurrence : occurrences)
        stores.sources.add_occurrence(source, lemma, occurrence);
      stores.entries.note_change(lemma);
    }
    for (const Neighbours& each : neighbours_) stores.context.add_neighbours(source, each);
  }

 private:
  /// Null is the edge of a sentence.
  void step_to(const Avt* next) {
    const Avt* last = std::exchange(last_, next);
    if (last == nullptr && next == nullptr) return;
    const auto [place, is_new] = places_.try_emplace({last, next}, neighbours_.size());
    const auto or_edge = [](const Avt* tree) { return tree != nullptr ? *tree : Avt::none(); };
    if (is_new) neighbours_.push_back({or_edge(last), or_edge(next)});
    ++neighbours_[place->second].count;
  }

  const Avt& tree(const ConlluLine& line) {
    const std::string_view upos = line.cells[ConlluLine::kUpos];
    const std::string_view feats = line.cells[ConlluLine::kFeats];
    const std::string key = concat(upos, '\t', feats);
    if (const auto found = trees_.find(key); found != trees_.end()) return found->second;
    return trees_.emplace(key, tree_of_ud(upos, feats)).first->second;
  }

  void count(std::string_view form, std::string_view lemma, const Avt& features, std::size_t line) {
    std::vector<Occurrence>& seen = occurrences_[std::string(lemma)];
    const auto known = std::ranges::find_if(seen, [&](const Occurrence& each) {
      return each.form == form && each.features == features;
    });
    if (known != seen.end()) {
      ++known->count;
      return;
    }
    forms_.add(lemma, {std::string(form), features}, line);
    seen.push_back({std::string(form), features, 1});
  }

  FormList forms_;
  StringMap<Avt> trees_;
  StringMap<std::vector<Occurrence>> occurrences_;
  std::vector<Neighbours> neighbours_;
  std::map<std::pair<const Avt*, const Avt*>, std::size_t> places_;
  const Avt* last_ = nullptr;
  std::size_t not_words_ = 0;
  std::size_t without_lemma_ = 0;
};

bool is_content(std::string_view line) {
  return !trim(line).empty() && !trim(line).starts_with('#');
}

}  // namespace

bool is_conllu(std::string_view head) {
  const std::vector<std::string_view> lines = split(head, '\n');
  const auto first = std::ranges::find_if(lines, is_content);
  if (first == lines.end() || !is_digit(trim(*first).front())) return false;
  // After the comments of a sentence, even a broken row is CoNLL-U, and is best refused as that.
  const bool has_comments = head.find("# text =") != std::string_view::npos ||
                            head.find("# sent_id") != std::string_view::npos;
  return std::ranges::any_of(first, lines.end(), [&](std::string_view line) {
    const auto tabs = std::ranges::count(trim(line), '\t');
    return is_content(line) && is_digit(trim(line).front()) &&
           (tabs == ConlluLine::kColumns - 1 || (has_comments && tabs > 0));
  });
}

void read_conllu(ImportJob& job, TextReader& file) {
  CorpusReader reader;
  while (const std::optional<std::string_view> line = file.next_line()) {
    if (is_content(*line))
      job.read_row(file, file.line(), [&] { reader.read(ConlluLine(*line), file.line()); });
    if (trim(*line).empty()) reader.end_sentence();
  }
  reader.end_sentence();
  reader.store(job, file);
}

}  // namespace lexkb
