#include "kb/index/index.hpp"

#include <ostream>

namespace lexkb {
namespace {

/// Points `array` at the first `count` items of `bytes`, and takes them off.
template <class T>
bool take(std::span<const std::byte>& bytes, std::uint32_t count, std::span<const T>& array) {
  if (count > bytes.size() / sizeof(T)) return false;
  array = {reinterpret_cast<const T*>(bytes.data()), count};
  bytes = bytes.subspan(array.size_bytes());
  return true;
}

/// Like std::all_of, but it does not stop early, which lets the compiler test many items at once.
template <class T, class Test>
bool every(std::span<const T> items, Test test) {
  unsigned sound = 1;
  for (const T& item : items) sound &= static_cast<unsigned>(test(item));
  return sound != 0;
}

bool is_sound_table(std::span<const layout::Bucket> table, const layout::Hashing& hashing,
                    std::size_t items) {
  const auto sound_slot = [&](std::uint32_t slot) {
    return static_cast<int>(slot == 0) | static_cast<int>(hashing.item(slot) < items);
  };
  // A bucket with room is what ends a search.
  return std::ranges::any_of(table,
                             [](const layout::Bucket& bucket) { return bucket.back() == 0; }) &&
         every(table, [&](const layout::Bucket& bucket) {
           return every<std::uint32_t>(bucket, sound_slot);
         });
}

}  // namespace

std::unique_ptr<Index> Index::open(IndexBytes bytes) {
  std::unique_ptr<Index> index(new Index(std::move(bytes)));
  if (!index->map_arrays() || !index->is_sound()) return nullptr;
  index->make_readings();
  return index;
}

bool Index::map_arrays() {
  std::span<const std::byte> rest = bytes();
  std::span<const layout::Header> headers;
  if (!take(rest, 1, headers)) return false;
  const layout::Header& header = headers.front();
  if (header.mark != layout::kMark || !std::has_single_bit(header.filter_words) ||
      header.lemma_bytes < layout::kLemmaPadding || header.paradigms < 2) {
    return false;
  }
  filter_shift_ = layout::filter_shift(header.filter_words);
  lemma_hashing_ = {header.lemma_buckets, header.lemma_bytes};
  cell_hashing_ = {header.cell_buckets, header.cells};
  return take(rest, header.lemma_buckets, lemma_buckets_) &&
         take(rest, header.cell_buckets, cell_buckets_) && take(rest, header.endings, endings_) &&
         take(rest, header.cells, cells_) && take(rest, header.filter_words, filter_) &&
         take(rest, header.tiny_slots, tiny_slots_) && take(rest, header.paradigms, paradigms_) &&
         take(rest, header.readings, stored_readings_) && take(rest, header.text_bytes, text_) &&
         take(rest, header.lemma_bytes, lemmas_) && rest.empty();
}

bool Index::is_sound() const {
  const auto in_text = [this](std::uint64_t offset, std::uint64_t size) {
    return offset + size <= text_.size();
  };
  const auto sound_cell = [this](const layout::Cell& cell) {
    return cell.ending() < endings_.size() && cell.reading() < stored_readings_.size() &&
           cell.step() < cells_.data() + cells_.size() - &cell;
  };
  const auto sound_reading = [&](const layout::Reading& reading) {
    return in_text(reading.features, reading.features_size) &&
           in_text(reading.tagging, reading.tagging_size) &&
           reading.use <= static_cast<std::uint32_t>(Use::kGeneration);
  };
  const auto sound_tiny = [this](const layout::TinySlot& slot) {
    return slot.form == 0 || (slot.lemma < lemmas_end() && slot.cell < cells_.size());
  };
  return every(tiny_slots_, sound_tiny) &&
         std::ranges::find(tiny_slots_, 0U, &layout::TinySlot::form) != tiny_slots_.end() &&
         is_sound_table(lemma_buckets_, lemma_hashing_, lemmas_end()) &&
         is_sound_table(cell_buckets_, cell_hashing_, cells_.size()) &&
         std::ranges::is_sorted(paradigms_) && paradigms_.back() <= cells_.size() &&
         every(cells_, sound_cell) && every(stored_readings_, sound_reading) &&
         every(endings_,
               [&](const layout::Ending& ending) { return in_text(ending.text, ending.size); });
}

void Index::make_readings() {
  readings_ = std::vector<Reading>(stored_readings_.size());
  for (std::size_t i = 0; i < readings_.size(); ++i) {
    const layout::Reading& stored = stored_readings_[i];
    readings_[i].features = {text_.data() + stored.features, stored.features_size};
    readings_[i].tagging = {text_.data() + stored.tagging, stored.tagging_size};
    readings_[i].count = stored.count;
    has_counts_ |= stored.count > 0;
    readings_[i].use = static_cast<Use>(stored.use);
  }
}

std::string_view Features::text() const { return reading_->features; }

// From the snapshot's own text: the file's nodes may have changed since it was taken.
const Avt& Features::tree() const {
  const Avt* known = reading_->tree.load(std::memory_order_acquire);
  if (known != nullptr) return *known;
  auto parsed = std::make_unique<const Avt>(Avt::parse(text()));
  if (!reading_->tree.compare_exchange_strong(known, parsed.get())) return *known;
  return *parsed.release();
}

std::ostream& operator<<(std::ostream& out, const Spelling& spelling) {
  return out << spelling.to_string();
}
std::ostream& operator<<(std::ostream& out, Features features) { return out << features.text(); }

}  // namespace lexkb
