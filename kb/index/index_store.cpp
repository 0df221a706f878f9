#include "kb/index/index_store.hpp"

#include <cstring>

#include "kb/file/format.hpp"
#include "kb/index/index_builder.hpp"

namespace lexkb {
namespace {

/// Every reader indexes the stale lemmas for itself, which for this many takes some milliseconds.
constexpr std::size_t kMostStaleLemmas = 64;
constexpr std::int64_t kMostStaleForms = 4'000;

/// The size of the index, unless it is missing, of another layout, or no longer watched.
std::optional<std::size_t> trusted_size(Stores& stores) {
  const auto size = stores.database.number("SELECT length(bytes) FROM lookup_index WHERE id = 1");
  std::uint32_t mark = 0;
  if (size < std::int64_t{sizeof mark}) return std::nullopt;
  stores.database.read_blob("lookup_index", "bytes", 1,
                            std::as_writable_bytes(std::span(&mark, 1)));
  if (mark != layout::kMark ||
      !is_watched(stores.database,
                  stores.settings.is_packed() ? Layout::kPacked : Layout::kWorking))
    return std::nullopt;
  return static_cast<std::size_t>(*size);
}

}  // namespace

std::unique_ptr<Index> load_index(Stores& stores) {
  const std::optional<std::size_t> size = trusted_size(stores);
  if (!size) return nullptr;
  IndexBytes bytes(*size);
  stores.database.read_blob("lookup_index", "bytes", 1, bytes.span());
  return Index::open(std::move(bytes));
}

std::vector<std::string> stale_lemmas(Stores& stores) {
  if (stores.settings.is_packed()) return {};
  return stores.database.texts("SELECT lemma FROM stale_lemmas ORDER BY lemma");
}

bool has_trusted_index(Stores& stores) { return trusted_size(stores).has_value(); }

bool is_index_current(Stores& stores) {
  if (!trusted_size(stores)) return false;
  return stores.settings.is_packed() ||
         (stale_lemmas(stores).size() <= kMostStaleLemmas &&
          stores.database.number(
              "SELECT count(*) FROM stale_lemmas CROSS JOIN entries e USING (lemma) "
              "CROSS JOIN inflected_forms f ON f.entry_id = e.id") <= kMostStaleForms);
}

void update_index(Stores& stores) {
  if (stores.entries.changed_lemmas().size() <= kMostStaleLemmas) {
    for (const std::string& lemma : stores.entries.changed_lemmas()) {
      stores.database.run("INSERT OR IGNORE INTO stale_lemmas VALUES (?)", {lemma});
    }
    if (is_index_current(stores)) return;
  }
  rebuild_index(stores);
}

void rebuild_index(Stores& stores) {
  save_index(stores.database, build_index(stores, LexiconReader(stores).lemmas()));
  stores.database.run("DELETE FROM stale_lemmas");
  watch(stores.database, Layout::kWorking);
}

void save_index(Database& database, std::span<const std::byte> bytes) {
  database.run("DELETE FROM lookup_index");
  database.run("INSERT INTO lookup_index VALUES (1, ?)", {bytes});
}

}  // namespace lexkb
