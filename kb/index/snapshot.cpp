#include "kb/index/snapshot.hpp"

#include <functional>

#include "kb/index/index_builder.hpp"
#include "kb/index/index_store.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {

Snapshot::Snapshot(Stores& stores)
    : base_(load_index(stores)), equivalent_letters_(stores.settings.equivalent_letters()) {
  if (!base_) {
    base_ = Index::open(IndexBytes(build_index(stores, LexiconReader(stores).lemmas())));
    return;
  }
  const std::vector<std::string> stale = stale_lemmas(stores);
  if (stale.empty()) return;
  hidden_.resize(base_->lemmas_end());
  for (const std::string& lemma : stale) {
    if (const std::optional<std::uint32_t> number = find(*base_, to_nfc(lemma)))
      hidden_[*number] = true;
  }
  patch_ = Index::open(IndexBytes(build_index(stores, stale)));
}

std::size_t Snapshot::reading_count() const {
  return base_->readings().size() + (patch_ ? patch_->readings().size() : 0);
}

const Reading& Snapshot::reading(std::size_t number) const {
  const std::span<const Reading> first = base_->readings();
  return number < first.size() ? first[number] : patch_->readings()[number - first.size()];
}

std::optional<std::size_t> Snapshot::number_of(const Reading& reading) const {
  std::optional<std::size_t> number;
  for_each_index([&](const Index& index, std::size_t first_reading) {
    const std::span<const Reading> all = index.readings();
    if (std::greater_equal()(&reading, all.data()) &&
        std::less()(&reading, all.data() + all.size())) {
      number = first_reading + static_cast<std::size_t>(&reading - all.data());
    }
  });
  return number;
}

void Snapshot::append_analyses(std::string_view text, std::vector<Analysis>& analyses) const {
  const layout::Word word(text);
  const std::size_t start = analyses.size();
  for_each_index([&](const Index& index, std::size_t /*first_reading*/) {
    index.for_each_candidate(word, [&](std::uint32_t number) {
      const layout::Cell* cell = index.find_cell(number, word);
      if (cell == nullptr || is_hidden(index, number)) return;
      for (std::size_t i = start; i < analyses.size(); ++i) {
        if (analyses[i].lemma.data() == index.lemma(number).data()) return;
      }
      index.append_analyses(number, cell, analyses);
    });
  });
}

std::optional<std::uint32_t> Snapshot::find(const Index& index, std::string_view lemma) const {
  std::optional<std::uint32_t> found;
  index.for_each_candidate(layout::Word(lemma), [&](std::uint32_t number) {
    if (index.lemma(number) == lemma && !is_hidden(index, number)) found = number;
  });
  return found;
}

}  // namespace lexkb
