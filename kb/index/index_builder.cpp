#include "kb/index/index_builder.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "kb/index/search_tables.hpp"
#include "kb/limits.hpp"

namespace lexkb {
namespace {

static_assert(limits::kWordBytes < 1U << layout::kSizeBits);
static_assert(limits::kLemmas <= 1U << (32 - layout::kSizeBits));
static_assert(limits::kFormsOfALemma <= layout::Cell::kMostSteps);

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
    if (tables_.endings.size() > layout::Cell::kMostEndings)
      fail("there are more different endings than the limit of ", layout::Cell::kMostEndings);
    if (tables_.readings.size() > layout::Cell::kMostReadings)
      fail("there are more different readings than the limit of ", layout::Cell::kMostReadings);
    if (tables_.lemmas.size() == limits::kLemmas)
      fail("there are more lemmas than the limit of ", limits::kLemmas);
    const std::uint32_t paradigm = paradigm_of(std::move(cells));
    const std::uint32_t header = (paradigm << layout::kSizeBits) | narrow(lemma.size());
    tables_.lemmas.push_back({narrow(tables_.lemma_bytes.size()), narrow(lemma.size()), paradigm});
    (tables_.lemma_bytes += bytes_of(std::span(&header, 1))) += lemma;
  }

  std::vector<std::byte> finish() {
    if (tables_.lemmas.empty()) paradigm_of({});
    tables_.lemma_bytes.append(layout::kLemmaPadding, '\0');
    const SearchTables search = search_tables_of(tables_);
    return serialise(search.words, search.cells, tables_.endings, tables_.cells, search.root_filter,
                     search.tiny_words, tables_.paradigms, tables_.readings, tables_.text,
                     tables_.lemma_bytes);
  }

 private:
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
    const auto [found, is_new] = texts_.try_emplace(std::string(text), narrow(tables_.text.size()));
    if (is_new) tables_.text += text;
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
      tables_.endings.push_back({layout::Word(ending).tail(ending.size()), text_of(ending),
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
      const layout::Reading& known = tables_.readings[number];
      if (known.count == times && known.use == use &&
          form.tagging ==
              std::string_view(tables_.text).substr(known.tagging, known.tagging_size)) {
        return number;
      }
    }
    tables_.readings.push_back(
        {tree.text, tree.size, text_of(form.tagging), narrow(form.tagging.size()), times, use});
    // Only the first are looked at again. To miss a later one costs a few bytes, and no answer.
    constexpr std::size_t kRemembered = 256;
    if (tree.readings.size() < kRemembered)
      tree.readings.push_back(narrow(tables_.readings.size() - 1));
    return narrow(tables_.readings.size() - 1);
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
      const std::uint32_t number = narrow(tables_.cells.size());
      tables_.cells.push_back(cell);

      // Lookup gives a tree once, though two taggings or two uses may have it.
      const layout::Reading& reading = tables_.readings[cell.reading()];
      if (static_cast<Use>(reading.use) == Use::kGeneration ||
          !analyses_seen.insert(ending_bits | reading.features).second)
        continue;
      const auto [last, is_first] = last_with_ending.try_emplace(cell.ending(), number);
      if (is_first) {
        const layout::Ending& ending = tables_.endings[cell.ending()];
        tables_.cell_keys.push_back(
            {layout::cell_hash(paradigm, ending.cut, ending.tail, tables_.text_of(ending)),
             number});
      } else {
        tables_.cells[last->second].set_step(number - last->second);
        last->second = number;
      }
    }
    tables_.paradigms.push_back(narrow(tables_.cells.size()));
    return paradigm;
  }

  LemmaTables tables_;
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
