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
  for (const std::string& lemma : stale) {
    if (const std::optional<std::uint32_t> number = base_->find_lemma(to_nfc(lemma)))
      base_->hide(*number);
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

}  // namespace lexkb
