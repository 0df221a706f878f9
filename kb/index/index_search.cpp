// The hot path. Most of its loops run once, so what is inside them is kept out of line: a compiler
// that sees it all prepares every loop for many rounds, which doubles the instructions.
#include "kb/index/index.hpp"

namespace lexkb {
namespace {

/// Calls `is_last(item)` for the items that may have the key, until it says yes.
template <class IsLast>
[[gnu::always_inline]] inline void probe(std::span<const layout::Bucket> table,
                                         const layout::Hashing& hashing, std::uint64_t hash,
                                         IsLast is_last) {
  for (std::uint32_t at = hashing.first(hash);; at = hashing.next(at)) {
    const layout::Bucket& bucket = table[at];
    for (unsigned bits = hashing.matches(bucket, hash); bits != 0; bits &= bits - 1) {
      if (is_last(hashing.item(bucket[static_cast<std::size_t>(std::countr_zero(bits))]))) return;
    }
    if (bucket.back() == 0) return;
  }
}

/// Growing apart from appending lets an analysis go from registers straight into its place.
[[gnu::cold, gnu::noinline]] void grow(std::vector<Analysis>& analyses) {
  analyses.reserve(2 * analyses.size() + 4);
}

}  // namespace

// Each lemma that is spelled so or has the word as a form that is not tiny, and a few more. One may
// come twice.
template <class Visit>
void Index::for_each_candidate(const layout::Word& word, Visit visit) const {
  const auto go_on = [&visit](std::uint32_t number) {
    visit(number);
    return false;
  };
  if (word.is_short()) return probe(lemma_buckets_, lemma_hashing_, word.hash(), go_on);

  std::array<std::uint64_t, layout::kKeyBytes> hashes;  // NOLINT(*-member-init): filled below
  std::size_t found = 0;
  std::uint64_t hash = hash_bytes(word.text().substr(0, layout::kShortestRoot - 1));
  for (const char byte : word.text().substr(layout::kShortestRoot - 1,
                                            layout::kKeyBytes - layout::kShortestRoot + 1)) {
    hash = hash_step(hash, byte);
    const std::uint64_t bit = hash >> filter_shift_;
    // No branch: which beginnings are roots cannot be predicted.
    hashes[found] = hash;
    found += (filter_[bit / 32] >> (bit % 32)) & 1U;
  }
  for (std::size_t i = 0; i + 1 < found; ++i)
    __builtin_prefetch(&lemma_buckets_[lemma_hashing_.first(hashes[i])]);
  while (found > 0) probe(lemma_buckets_, lemma_hashing_, hashes[--found], go_on);
}

inline bool Index::spells(std::uint32_t cell, std::uint32_t paradigm, std::size_t cut,
                          std::uint64_t tail, std::string_view text) const {
  const layout::Ending& ending = endings_[cells_[cell].ending()];
  return ending.tail == tail && ending.cut == cut && ending.size == text.size() &&
         cell >= paradigms_[paradigm] && cell < paradigms_[paradigm + 1] &&
         (text.size() <= 8 || text == std::string_view(text_.data() + ending.text, ending.size));
}

[[gnu::always_inline]] inline void Index::append_cells(std::string_view headword,
                                                       const layout::Cell* cell,
                                                       std::vector<Analysis>& analyses) const {
  const Spelling form = spelling(headword, *cell);
  for (;; cell += cell->step()) {
    const Reading& reading = readings_[cell->reading()];
    if (analyses.size() == analyses.capacity()) grow(analyses);
    if (analyses.size() == analyses.capacity()) __builtin_unreachable();
    analyses.emplace_back(form, headword, Features(reading), reading.count, reading.use);
    if (cell->step() == 0) return;
  }
}

[[gnu::noinline]] void Index::append_for_lemma(std::uint32_t number, const layout::Word& word,
                                               std::size_t start,
                                               std::vector<Analysis>& analyses) const {
  const std::string_view headword = lemma(number);
  const std::uint32_t paradigm = paradigm_of(number);
  const std::size_t kept = word.shared_with(headword);
  const std::size_t cut = headword.size() - kept;
  const std::string_view text(word.text().data() + kept, word.text().size() - kept);
  const std::uint64_t tail = word.tail(text.size());
  const layout::Cell* cell = nullptr;
  probe(cell_buckets_, cell_hashing_, layout::cell_hash(paradigm, cut, tail, text),
        [&](std::uint32_t candidate) {
          if (spells(candidate, paradigm, cut, tail, text)) cell = &cells_[candidate];
          return cell != nullptr;
        });
  if (cell == nullptr || is_hidden(number)) return;
  for (std::size_t i = start; i < analyses.size(); ++i) {
    if (analyses[i].lemma.data() == headword.data()) return;
  }
  append_cells(headword, cell, analyses);
}

[[gnu::noinline]] void Index::append_tiny(std::uint32_t form,
                                          std::vector<Analysis>& analyses) const {
  for (std::size_t at = layout::first_tiny_slot(form, tiny_slots_.size());
       tiny_slots_[at].form != 0;) {
    const layout::TinySlot& slot = tiny_slots_[at];
    if (slot.form == form) {
      if (!is_hidden(slot.lemma)) append_cells(lemma(slot.lemma), &cells_[slot.cell], analyses);
      if (slot.is_last != 0) return;
    }
    if (++at == tiny_slots_.size()) at = 0;
  }
}

[[gnu::noinline]] void Index::append_searched(std::string_view text,
                                              std::vector<Analysis>& analyses) const {
  const layout::Word word(text);
  const std::size_t start = analyses.size();
  for_each_candidate(
      word, [&](std::uint32_t number) { append_for_lemma(number, word, start, analyses); });
}

void Index::append_analyses(std::string_view text, std::vector<Analysis>& analyses) const {
  layout::is_tiny(text) ? append_tiny(layout::tiny_key(text), analyses)
                        : append_searched(text, analyses);
}

std::optional<std::uint32_t> Index::find_lemma(std::string_view text) const {
  std::optional<std::uint32_t> found;
  for_each_candidate(layout::Word(text), [&](std::uint32_t number) {
    if (lemma(number) == text && !is_hidden(number)) found = number;
  });
  return found;
}

void Index::hide(std::uint32_t number) {
  hidden_.resize(lemmas_end());
  hidden_[number] = true;
}

}  // namespace lexkb
