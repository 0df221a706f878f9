#include "kb/stores/context_store.hpp"

#include "kb/stores/settings_store.hpp"

namespace lexkb {
namespace {

constexpr std::string_view kSummedNeighbours =
    "SELECT left_tree_id, right_tree_id, sum(count) FROM neighbours GROUP BY 1, 2";

}  // namespace

void ContextStore::add_neighbours(RowId source, const Neighbours& neighbours) {
  const auto id_of = [this](const Avt& tree) {
    return tree.is_false() ? std::nullopt : std::optional(trees_.save_with_text(tree));
  };
  database_.run("INSERT INTO neighbours VALUES (?, ?, ?, ?)",
                {id_of(neighbours.left), id_of(neighbours.right), neighbours.count, source});
}

std::vector<Neighbours> ContextStore::neighbours() {
  std::vector<Neighbours> all;
  for (Rows rows = database_.query(kSummedNeighbours); rows.next();) {
    const auto tree_in = [&](int column) {
      return rows.is_null(column) ? Avt::none() : trees_.load(rows.number(column));
    };
    all.push_back({tree_in(0), tree_in(1), static_cast<std::uint64_t>(rows.number(2))});
  }
  return all;
}

std::vector<std::string> ContextStore::exclusive_words() {
  return database_.texts(
      SettingsStore(database_).is_packed()
          ? "SELECT word FROM exclusive_words"
          : "SELECT DISTINCT text FROM operations WHERE kind = 'add' AND is_exclusive "
            "AND NOT is_phonetic");
}

void ContextStore::copy_to(Database& packed) {
  for (Rows rows = database_.query(kSummedNeighbours); rows.next();)
    packed.insert_rows("neighbours", 3, rows.cells());
  for (const std::string& word : exclusive_words())
    packed.run("INSERT INTO exclusive_words VALUES (?)", {word});
}

}  // namespace lexkb
