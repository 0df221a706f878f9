#include "kb/index/search_tables.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "kb/lexicon/roots.hpp"
#include "kb/sorting.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

using Key = LemmaTables::Key;
using Lemma = LemmaTables::Lemma;

/// A root with more lemmas than this is made longer, so that a word tries only a few.
constexpr std::uint32_t kCrowd = 2;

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

std::vector<layout::TinySlot> tiny_table(const LemmaTables& tables) {
  std::vector<layout::TinySlot> entries;
  for (const Lemma& lemma : tables.lemmas) {
    // Each key is the first cell of a form, and they are in the order of the cells.
    auto key = std::ranges::lower_bound(tables.cell_keys, tables.paradigms[lemma.paradigm], {},
                                        &Key::item);
    for (; key != tables.cell_keys.end() && key->item < tables.paradigms[lemma.paradigm + 1];
         ++key) {
      const layout::Ending& ending = tables.endings[tables.cells[key->item].ending()];
      if (lemma.size - ending.cut + ending.size > layout::kTinyBytes) continue;
      const std::string form = tables.form_of(lemma, key->item);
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
std::vector<std::string> spellings_of(const LemmaTables& tables, const Lemma& lemma) {
  std::vector<std::string> forms{std::string(tables.text_of(lemma))};
  for (std::uint32_t cell = tables.paradigms[lemma.paradigm];
       cell < tables.paradigms[lemma.paradigm + 1]; ++cell) {
    if (tables.cells[cell].step() != 0) continue;
    forms.push_back(tables.form_of(lemma, cell));
  }
  sort_uniquely(forms);
  return forms;
}

/// The letters that all forms of the lemma begin with.
std::string_view stem_of(const LemmaTables& tables, const Lemma& lemma) {
  std::size_t size = lemma.size;
  for (std::uint32_t cell = tables.paradigms[lemma.paradigm];
       cell < tables.paradigms[lemma.paradigm + 1]; ++cell) {
    size =
        std::min<std::size_t>(size, lemma.size - tables.endings[tables.cells[cell].ending()].cut);
  }
  return tables.text_of(lemma).substr(
      0, common_prefix_size(tables.text_of(lemma), tables.text_of(lemma).substr(0, size)));
}

/// The lemma if it is short, and its short forms but for the tiny ones.
void add_short_keys(const LemmaTables& tables, const Lemma& lemma, std::vector<Key>& keys) {
  if (lemma.size < layout::kShortBytes)
    keys.push_back({layout::Word(tables.text_of(lemma)).hash(), lemma.number});
  for (std::uint32_t cell = tables.paradigms[lemma.paradigm];
       cell < tables.paradigms[lemma.paradigm + 1]; ++cell) {
    const layout::Ending& ending = tables.endings[tables.cells[cell].ending()];
    if (tables.cells[cell].step() != 0 ||
        lemma.size - ending.cut + ending.size >= layout::kShortBytes)
      continue;
    const std::string form = tables.form_of(lemma, cell);
    if (!layout::is_tiny(form) && form != tables.text_of(lemma))
      keys.push_back({layout::Word(form).hash(), lemma.number});
  }
}

/// Adds the short forms to `short_keys`, and returns the roots of the others, each made as much
/// longer as it takes to stand out from the crowd.
std::vector<Key> find_keys(const LemmaTables& tables, std::vector<Key>& short_keys) {
  struct Root {
    std::string text;
    const Lemma* lemma;
  };
  std::vector<Root> roots;
  const auto divide = [&](const Lemma* lemma, std::string_view root, std::size_t min_length) {
    const std::vector<std::string> spellings = spellings_of(tables, *lemma);
    std::vector<std::string_view> forms;
    for (const std::string& form : spellings) {
      if (form.size() >= layout::kShortBytes && form.starts_with(root)) forms.emplace_back(form);
    }
    for (const RootGroup& group : group_by_root(forms, min_length))
      roots.push_back({std::string(group.root), lemma});
  };
  for (const Lemma& lemma : tables.lemmas) {
    // Most lemmas have one root, which is found without spelling their forms out.
    const std::string_view stem = stem_of(tables, lemma);
    if (count_letters(stem) < layout::kShortestRoot) {
      divide(&lemma, "", layout::kShortestRoot);
    } else {
      roots.push_back({std::string(stem), &lemma});
    }
    add_short_keys(tables, lemma, short_keys);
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
  sort_uniquely(keys);
  return keys;
}

}  // namespace

SearchTables search_tables_of(const LemmaTables& tables) {
  std::vector<Key> keys;
  const std::vector<Key> roots = find_keys(tables, keys);
  std::vector<std::uint32_t> filter(std::bit_ceil(roots.size() / 3 + 1));
  for (const Key& root : roots) {
    const std::uint64_t bit = root.hash >> layout::filter_shift(narrow(filter.size()));
    filter[bit / 32] |= 1U << (bit % 32);
  }
  keys.insert(keys.end(), roots.begin(), roots.end());
  return {hash_table(keys, narrow(tables.lemma_bytes.size())),
          hash_table(tables.cell_keys, narrow(tables.cells.size())), std::move(filter),
          tiny_table(tables)};
}

}  // namespace lexkb
