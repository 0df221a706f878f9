#include "kb/index/index_builder.hpp"

#include <algorithm>
#include <cstring>
#include <limits>
#include <map>
#include <utility>

#include "kb/index/layout.hpp"
#include "kb/lexicon/roots.hpp"
#include "kb/limits.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

static_assert(limits::kWordBytes < 1U << layout::kSizeBits);
static_assert(limits::kLemmas <= 1U << (32 - layout::kSizeBits));
static_assert(limits::kFormsOfALemma <= layout::Cell::kMostSteps);

/// A root with more lemmas than this is made longer, so that a word tries only a few.
constexpr std::uint32_t kCrowd = 2;

std::uint32_t narrow(std::size_t number) {
  if (number > std::numeric_limits<std::int32_t>::max())
    fail("a part of the index passes the limit of 2 GiB");
  return static_cast<std::uint32_t>(number);
}

/// Gives each different key a number, from 0, and says whether it is new.
template <class Map>
std::pair<std::uint32_t, bool> number_of(Map& numbers, const typename Map::key_type& key) {
  const auto [found, is_new] = numbers.try_emplace(key, narrow(numbers.size()));
  return {found->second, is_new};
}

template <class T>
std::string_view bytes_of(std::span<const T> items) {
  return {reinterpret_cast<const char*>(items.data()), items.size_bytes()};
}

struct Key {
  std::uint64_t hash = 0;
  std::uint32_t item = 0;

  auto operator<=>(const Key&) const = default;
};

std::vector<layout::Bucket> hash_table(std::span<const Key> keys, std::uint32_t items) {
  // Four and a half keys to a bucket of eight: a fuller one often sends a search on to the next.
  std::vector<layout::Bucket> table(keys.size() * 2 / 9 + 1);
  const layout::Hashing hashing(narrow(table.size()), items);
  for (const Key& key : keys) {
    std::uint32_t at = hashing.first(key.hash);
    while (table[at].back() != 0) at = hashing.next(at);
    *std::ranges::find(table[at], 0U) = hashing.encode(key.hash, key.item);
  }
  return table;
}

class IndexBuilder {
 public:
  void add(std::string_view lemma, std::span<const InflectedForm> forms,
           std::span<const Occurrence> occurrences) {
    std::vector<layout::Cell> cells;
    cells.reserve(forms.size());
    for (const InflectedForm& form : forms) {
      const std::uint32_t ending = ending_of(lemma, form.form);
      cells.emplace_back(ending, reading_of(form, count_of(form, occurrences)));
    }
    if (forms.size() > limits::kFormsOfALemma)
      fail(quote(lemma), " has more forms than the limit of ", limits::kFormsOfALemma);
    if (endings_.size() > layout::Cell::kMostEndings)
      fail("there are more different endings than the limit of ", layout::Cell::kMostEndings);
    if (readings_.size() > layout::Cell::kMostReadings)
      fail("there are more different readings than the limit of ", layout::Cell::kMostReadings);
    if (lemmas_.size() == limits::kLemmas)
      fail("there are more lemmas than the limit of ", limits::kLemmas);
    const std::uint32_t paradigm = paradigm_of(std::move(cells));
    const std::uint32_t header = (paradigm << layout::kSizeBits) | narrow(lemma.size());
    lemmas_.push_back({narrow(lemma_bytes_.size()), narrow(lemma.size()), paradigm});
    (lemma_bytes_ += bytes_of(std::span(&header, 1))) += lemma;
  }

  std::vector<std::byte> finish() {
    if (lemmas_.empty()) paradigm_of({});
    lemma_bytes_.append(layout::kLemmaPadding, '\0');
    std::vector<Key> keys;
    const std::vector<Key> roots = find_keys(keys);
    std::vector<std::uint32_t> filter(std::bit_ceil(roots.size() / 3 + 1));
    for (const Key& root : roots) {
      const std::uint64_t bit = root.hash >> layout::filter_shift(narrow(filter.size()));
      filter[bit / 32] |= 1U << (bit % 32);
    }
    keys.insert(keys.end(), roots.begin(), roots.end());
    return serialise(hash_table(keys, narrow(lemma_bytes_.size())),
                     hash_table(cell_keys_, narrow(cells_.size())), endings_, cells_, filter,
                     tiny_table(), paradigms_, readings_, text_, lemma_bytes_);
  }

 private:
  struct Lemma {
    std::uint32_t number = 0;
    std::uint32_t size = 0;
    std::uint32_t paradigm = 0;
  };

  struct KnownTree {
    std::uint32_t text = 0;
    std::uint32_t size = 0;
    std::vector<std::uint32_t> readings = {};
  };

  template <class... Arrays>
  static std::vector<std::byte> serialise(const Arrays&... arrays) {
    const layout::Header header{layout::kMark, narrow(arrays.size())...};
    std::vector<std::byte> bytes;
    for (const auto part :
         {std::as_bytes(std::span(&header, 1)).subspan(0), std::as_bytes(std::span(arrays))...}) {
      bytes.insert(bytes.end(), part.begin(), part.end());
    }
    return bytes;
  }

  std::uint32_t text_of(std::string_view text) {
    const auto [found, is_new] = texts_.try_emplace(std::string(text), narrow(text_.size()));
    if (is_new) text_ += text;
    return found->second;
  }

  std::uint32_t ending_of(std::string_view lemma, std::string_view form) {
    const auto kept =
        static_cast<std::size_t>(std::ranges::mismatch(lemma, form).in1 - lemma.begin());
    const std::string_view ending = form.substr(kept);
    const auto cut = static_cast<std::uint16_t>(lemma.size() - kept);
    key_.assign(bytes_of(std::span(&cut, 1))).append(ending);
    const auto [number, is_new] = number_of(ending_numbers_, key_);
    if (is_new) {
      endings_.push_back({layout::Word(ending).tail(ending.size()), text_of(ending),
                          static_cast<std::uint16_t>(ending.size()), cut});
    }
    return number;
  }

  std::uint32_t reading_of(const InflectedForm& form, std::uint64_t count) {
    KnownTree& tree = trees_[form.features];
    if (tree.size == 0) {
      const std::string text = analysis_text(form.features);
      tree = {text_of(text), narrow(text.size())};
    }
    const auto times =
        narrow(std::min<std::uint64_t>(count, std::numeric_limits<std::int32_t>::max()));
    const auto use = static_cast<std::uint32_t>(form.use);
    for (const std::uint32_t number : tree.readings) {
      const layout::Reading& known = readings_[number];
      if (known.count == times && known.use == use &&
          form.tagging == std::string_view(text_).substr(known.tagging, known.tagging_size)) {
        return number;
      }
    }
    readings_.push_back(
        {tree.text, tree.size, text_of(form.tagging), narrow(form.tagging.size()), times, use});
    // Only the first are looked at again. To miss a later one costs a few bytes, and no answer.
    constexpr std::size_t kRemembered = 256;
    if (tree.readings.size() < kRemembered) tree.readings.push_back(narrow(readings_.size() - 1));
    return narrow(readings_.size() - 1);
  }

  std::uint32_t paradigm_of(std::vector<layout::Cell> cells) {
    const auto [paradigm, is_new] =
        number_of(paradigm_numbers_, std::string(bytes_of<layout::Cell>(cells)));
    if (!is_new) return paradigm;
    std::unordered_map<std::uint32_t, std::uint32_t> last_with_ending;
    std::unordered_set<std::uint64_t> cells_seen;
    std::unordered_set<std::uint64_t> analyses_seen;
    for (const layout::Cell& cell : cells) {
      // Entries with one lemma may have cells in common.
      const std::uint64_t ending_bits = std::uint64_t{cell.ending()} << 32U;
      if (!cells_seen.insert(ending_bits | cell.reading()).second) continue;
      const std::uint32_t number = narrow(cells_.size());
      cells_.push_back(cell);

      // Lookup gives a tree once, though two taggings or two uses may have it.
      const layout::Reading& reading = readings_[cell.reading()];
      if (static_cast<Use>(reading.use) == Use::kGeneration ||
          !analyses_seen.insert(ending_bits | reading.features).second)
        continue;
      const auto [last, is_first] = last_with_ending.try_emplace(cell.ending(), number);
      if (is_first) {
        const layout::Ending& ending = endings_[cell.ending()];
        cell_keys_.push_back(
            {layout::cell_hash(paradigm, ending.cut, ending.tail, text(ending)), number});
      } else {
        cells_[last->second].set_step(number - last->second);
        last->second = number;
      }
    }
    paradigms_.push_back(narrow(cells_.size()));
    return paradigm;
  }

  [[nodiscard]] std::string_view text(const layout::Ending& ending) const {
    return std::string_view(text_).substr(ending.text, ending.size);
  }

  [[nodiscard]] std::string_view text(const Lemma& lemma) const {
    return std::string_view(lemma_bytes_)
        .substr(lemma.number + layout::kLemmaHeaderBytes, lemma.size);
  }

  [[nodiscard]] std::string form_of(const Lemma& lemma, std::uint32_t cell) const {
    const layout::Ending& ending = endings_[cells_[cell].ending()];
    return concat(text(lemma).substr(0, lemma.size - ending.cut), text(ending));
  }

  [[nodiscard]] std::vector<layout::TinySlot> tiny_table() const {
    std::vector<layout::TinySlot> entries;
    for (const Lemma& lemma : lemmas_) {
      // Each key is the first cell of a form, and they are in the order of the cells.
      auto key = std::ranges::lower_bound(cell_keys_, paradigms_[lemma.paradigm], {}, &Key::item);
      for (; key != cell_keys_.end() && key->item < paradigms_[lemma.paradigm + 1]; ++key) {
        const layout::Ending& ending = endings_[cells_[key->item].ending()];
        if (lemma.size - ending.cut + ending.size > layout::kTinyBytes) continue;
        const std::string form = form_of(lemma, key->item);
        if (layout::is_tiny(form))
          entries.push_back({layout::tiny_key(form), lemma.number & 0x7fffffffU, 1, key->item});
      }
    }
    // The shortest words are the commonest, so they get the first choice of slots.
    std::ranges::stable_sort(entries, {}, [](const layout::TinySlot& entry) {
      return (std::bit_width(entry.form) + 7) / 8;
    });
    std::vector<layout::TinySlot> table(entries.size() * 5 / 2 + 1);
    for (const layout::TinySlot& entry : entries) {
      std::size_t at = layout::first_tiny_slot(entry.form, table.size());
      for (; table[at].form != 0; at = (at + 1) % table.size()) {
        if (table[at].form == entry.form) table[at].is_last = 0;
      }
      table[at] = entry;
    }
    return table;
  }

  /// The different forms of a lemma, and the lemma itself so that it can be found; sorted.
  [[nodiscard]] std::vector<std::string> spellings_of(const Lemma& lemma) const {
    std::vector<std::string> forms{std::string(text(lemma))};
    for (std::uint32_t cell = paradigms_[lemma.paradigm]; cell < paradigms_[lemma.paradigm + 1];
         ++cell) {
      if (cells_[cell].step() != 0) continue;
      forms.push_back(form_of(lemma, cell));
    }
    std::ranges::sort(forms);
    forms.erase(std::unique(forms.begin(), forms.end()), forms.end());
    return forms;
  }

  /// The letters that all forms of the lemma begin with.
  [[nodiscard]] std::string_view stem_of(const Lemma& lemma) const {
    std::size_t size = lemma.size;
    for (std::uint32_t cell = paradigms_[lemma.paradigm]; cell < paradigms_[lemma.paradigm + 1];
         ++cell) {
      size = std::min<std::size_t>(size, lemma.size - endings_[cells_[cell].ending()].cut);
    }
    return text(lemma).substr(0, common_prefix_size(text(lemma), text(lemma).substr(0, size)));
  }

  /// The lemma if it is short, and its short forms but for the tiny ones.
  void add_short_keys(const Lemma& lemma, std::vector<Key>& keys) const {
    if (lemma.size < layout::kShortBytes)
      keys.push_back({layout::Word(text(lemma)).hash(), lemma.number});
    for (std::uint32_t cell = paradigms_[lemma.paradigm]; cell < paradigms_[lemma.paradigm + 1];
         ++cell) {
      const layout::Ending& ending = endings_[cells_[cell].ending()];
      if (cells_[cell].step() != 0 || lemma.size - ending.cut + ending.size >= layout::kShortBytes)
        continue;
      const std::string form = form_of(lemma, cell);
      if (!layout::is_tiny(form) && form != text(lemma))
        keys.push_back({layout::Word(form).hash(), lemma.number});
    }
  }

  /// Adds the short forms to `short_keys`, and returns the roots of the others, each made as much
  /// longer as it takes to stand out from the crowd.
  [[nodiscard]] std::vector<Key> find_keys(std::vector<Key>& short_keys) const {
    struct Root {
      std::string text;
      const Lemma* lemma;
    };
    std::vector<Root> roots;
    const auto divide = [&](const Lemma* lemma, std::string_view root, std::size_t min_length) {
      const std::vector<std::string> spellings = spellings_of(*lemma);
      std::vector<std::string_view> forms;
      for (const std::string& form : spellings) {
        if (form.size() >= layout::kShortBytes && form.starts_with(root)) forms.emplace_back(form);
      }
      for (const RootGroup& group : group_by_root(forms, min_length))
        roots.push_back({std::string(group.root), lemma});
    };
    for (const Lemma& lemma : lemmas_) {
      // Most lemmas have one root, which is found without spelling their forms out.
      const std::string_view stem = stem_of(lemma);
      if (count_letters(stem) < layout::kShortestRoot) {
        divide(&lemma, "", layout::kShortestRoot);
      } else {
        roots.push_back({std::string(stem), &lemma});
      }
      add_short_keys(lemma, short_keys);
    }

    std::vector<Key> keys;
    std::unordered_map<std::uint64_t, std::uint32_t> crowds;
    while (!roots.empty()) {
      for (const Root& root : roots) ++crowds[layout::root_hash(root.text)];
      for (const Root& root : std::exchange(roots, {})) {
        const std::uint64_t hash = layout::root_hash(root.text);
        const std::size_t before = roots.size();
        const bool crowded = crowds[hash] > kCrowd && root.text.size() < layout::kKeyBytes;
        if (crowded) {
          divide(root.lemma, root.text, count_letters(root.text) + 1);
        }
        // A root that is itself a form stays, and then leads to the longer forms too.
        if (!crowded || (roots.size() > before && roots[before].text == root.text)) {
          roots.resize(before);
          keys.push_back({hash, root.lemma->number});
        }
      }
    }
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    return keys;
  }

  std::vector<Lemma> lemmas_;
  std::vector<std::uint32_t> paradigms_{0};
  std::vector<layout::Cell> cells_;
  std::vector<layout::Ending> endings_;
  std::vector<layout::Reading> readings_;
  std::vector<Key> cell_keys_;
  std::string text_;
  std::string lemma_bytes_;

  std::string key_;
  StringMap<std::uint32_t> texts_;
  StringMap<std::uint32_t> ending_numbers_;
  StringMap<std::uint32_t> paradigm_numbers_;
  std::unordered_map<Avt, KnownTree> trees_;
};

void require_indexable(const Stores& stores, std::string_view word) {
  if (word.empty() || word.size() > limits::kWordBytes) {
    stores.database.fail_damaged(concat("the word ", quote(word),
                                        " is empty or longer than the limit of ",
                                        limits::kWordBytes, " bytes"));
  }
}

}  // namespace

std::vector<std::byte> build_index(Stores& stores, std::span<const std::string> lemmas) {
  IndexBuilder builder;
  LexiconReader reader(stores);
  for (const std::string& lemma : lemmas) {
    std::vector<InflectedForm> forms;
    std::vector<StoredEntry> entries = reader.entries_of(lemma);
    for (StoredEntry& entry : entries) {
      forms.insert(forms.end(), std::move_iterator(entry.forms.begin()),
                   std::move_iterator(entry.forms.end()));
    }
    if (forms.empty()) continue;
    require_indexable(stores, entries.front().entry.lemma);
    for (const InflectedForm& form : forms) require_indexable(stores, form.form);
    builder.add(entries.front().entry.lemma, forms, reader.occurrences_of(lemma));
  }
  return builder.finish();
}

}  // namespace lexkb
