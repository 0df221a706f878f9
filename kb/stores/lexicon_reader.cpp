#include "kb/stores/lexicon_reader.hpp"

#include "kb/text/unicode.hpp"

namespace lexkb {

std::vector<std::string> LexiconReader::lemmas() {
  return stores_.database.texts(packed_ ? "SELECT DISTINCT lemma FROM packed_entries ORDER BY lemma"
                                        : "SELECT DISTINCT lemma FROM entries ORDER BY lemma");
}

std::vector<StoredEntry> LexiconReader::entries_of(std::string_view lemma) {
  constexpr std::string_view kWorking =
      "SELECT e.id, d.tree_id, d.fixed_tree_id, r.name FROM entries e "
      "JOIN descriptions d ON d.id = e.description_id LEFT JOIN rules r ON r.id = e.rule_id "
      "WHERE e.lemma = ? ORDER BY e.id";
  constexpr std::string_view kPacked =
      "SELECT p.id, p.tree_id, p.fixed_tree_id, p.rule FROM packed_entries e "
      "JOIN paradigms p ON p.id = e.paradigm_id WHERE e.lemma = ? ORDER BY e.homonym";
  std::vector<StoredEntry> found;
  for (Rows rows = stores_.database.query(packed_ ? kPacked : kWorking, {lemma}); rows.next();) {
    const RowId id = rows.number(0);
    found.push_back({{to_nfc(lemma), stores_.trees.load(rows.number(1)),
                      stores_.trees.load(rows.number(2)), rows.text(3)},
                     packed_ ? packed_forms(lemma, id) : stores_.entries.load_forms(id)});
  }
  return found;
}

std::vector<Occurrence> LexiconReader::occurrences_of(std::string_view lemma) {
  constexpr std::string_view kWorking =
      "SELECT form, tree_id, total(count) FROM occurrences WHERE lemma = ? GROUP BY form, tree_id";
  constexpr std::string_view kPacked =
      "SELECT DISTINCT substr(?1, 1, length(?1) - r.cut) || r.rest || n.ending, n.tree_id, n.count "
      "FROM packed_entries JOIN paradigm_roots r USING (paradigm_id) "
      "JOIN endings n USING (ending_set_id) WHERE lemma = ?1 AND n.count > 0";
  std::vector<Occurrence> found;
  for (Rows rows = stores_.database.query(packed_ ? kPacked : kWorking, {lemma}); rows.next();) {
    found.push_back({rows.text(0), stores_.trees.load(rows.number(1)),
                     static_cast<std::uint64_t>(rows.number(2))});
  }
  return found;
}

std::vector<InflectedForm> LexiconReader::packed_forms(std::string_view lemma, RowId paradigm) {
  std::vector<InflectedForm> forms;
  for (Rows rows = stores_.database.query(
           "SELECT substr(?1, 1, length(?1) - r.cut) || r.rest || n.ending, n.tree_id, n.only_for, "
           "n.tagging_id FROM paradigm_roots r JOIN endings n USING (ending_set_id) "
           "WHERE r.paradigm_id = ?2 ORDER BY n.position",
           {lemma, paradigm});
       rows.next();) {
    forms.push_back({rows.text(0), stores_.trees.load(rows.number(1)), rows.choice(2, kUseNames),
                     stores_.taggings.load(rows, 3)});
  }
  return forms;
}

}  // namespace lexkb
