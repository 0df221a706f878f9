#include "kb/stores/entry_store.hpp"

#include "kb/text/unicode.hpp"

namespace lexkb {

std::vector<RowId> EntryStore::ids() {
  return database_.numbers("SELECT id FROM entries ORDER BY id");
}

std::vector<RowId> EntryStore::ids_of(std::string_view lemma) {
  return database_.numbers("SELECT id FROM entries WHERE lemma = ? ORDER BY id", {lemma});
}

std::vector<RowId> EntryStore::ids_with_rule(RowId rule) {
  return database_.numbers(
      "WITH RECURSIVE wholes(id) AS ("
      "  SELECT ? UNION SELECT rule_id FROM rule_parts JOIN wholes ON part_id = wholes.id) "
      "SELECT id FROM entries WHERE rule_id IN wholes",
      {rule});
}

std::vector<RowId> EntryStore::ids_with_description(RowId description) {
  return database_.numbers(
      "SELECT id FROM entries WHERE description_id = ?1 "
      "UNION SELECT entry_id FROM supplements WHERE description_id = ?1",
      {description});
}

std::vector<Avt> EntryStore::trees_of_forms() {
  std::vector<Avt> trees;
  for (const RowId id : database_.numbers("SELECT DISTINCT tree_id FROM inflected_forms"))
    trees.push_back(trees_.load(id));
  return trees;
}

std::optional<std::string> EntryStore::lemma_of(RowId id) {
  return database_.text("SELECT lemma FROM entries WHERE id = ?", {id});
}

EntryRecord EntryStore::load(RowId id) {
  Rows row = database_.query(
      "SELECT lemma, description_id, r.id FROM entries e LEFT JOIN rules r ON r.id = rule_id WHERE "
      "e.id = ?",
      {id});
  if (!row.next()) database_.fail_damaged(concat("entry ", id, " is missing"));
  EntryRecord entry{to_nfc(row.view(0)), descriptions_.load(row.number(1))};
  if (!row.is_null(2)) entry.rule = rules_.load(row.number(2));
  for (Rows rows = database_.query("SELECT form, lexicon, description_id FROM supplements "
                                   "WHERE entry_id = ? ORDER BY position",
                                   {id});
       rows.next();) {
    entry.supplements.push_back(
        {to_nfc(rows.view(0)), rows.choice(1, kListingNames), descriptions_.load(rows.number(2))});
  }
  return entry;
}

std::vector<InflectedForm> EntryStore::load_forms(RowId id) {
  std::vector<InflectedForm> forms;
  for (Rows rows =
           database_.query("SELECT form, tree_id, only_for, tagging_id FROM inflected_forms "
                           "WHERE entry_id = ? ORDER BY position",
                           {id});
       rows.next();) {
    // Another client may have written decomposed accents.
    forms.push_back({to_nfc(rows.view(0)), trees_.load(rows.number(1)), rows.choice(2, kUseNames),
                     taggings_.load(rows, 3)});
  }
  return forms;
}

RowId EntryStore::insert(const EntryRecord& entry, std::span<const InflectedForm> forms) {
  const RowId id =
      database_.insert("INSERT INTO entries VALUES (NULL, ?, ?, ?)",
                       {entry.lemma, descriptions_.save(entry.description), rule_id(entry)});
  insert_parts(id, entry, forms);
  return id;
}

void EntryStore::update(RowId id, const EntryRecord& entry, std::span<const InflectedForm> forms) {
  remove_parts(id);
  database_.run("UPDATE entries SET lemma = ?, description_id = ?, rule_id = ? WHERE id = ?",
                {entry.lemma, descriptions_.save(entry.description), rule_id(entry), id});
  insert_parts(id, entry, forms);
}

void EntryStore::remove(RowId id) {
  remove_parts(id);
  database_.run("DELETE FROM entry_sources WHERE entry_id = ?", {id});
  database_.run("DELETE FROM entries WHERE id = ?", {id});
}

std::optional<RowId> EntryStore::rule_id(const EntryRecord& entry) {
  return entry.rule ? rules_.id_of(entry.rule->name) : std::nullopt;
}

void EntryStore::insert_parts(RowId id, const EntryRecord& entry,
                              std::span<const InflectedForm> forms) {
  note_change(entry.lemma);
  int position = 0;
  for (const Supplement& supplement : entry.supplements) {
    database_.run("INSERT INTO supplements VALUES (?, ?, ?, ?, ?)",
                  {id, ++position, supplement.form, kListingNames[supplement.listing],
                   descriptions_.save(supplement.description)});
  }
  position = 0;
  constexpr std::size_t kColumns = 6;
  std::vector<Parameter> cells;
  cells.reserve(kColumns * forms.size());
  for (const InflectedForm& form : forms) {
    cells.insert(cells.end(), {id, ++position, form.form, trees_.save_with_text(form.features),
                               null_if_empty(kUseNames[form.use]), taggings_.save(form.tagging)});
  }
  database_.insert_rows("inflected_forms", kColumns, cells);
}

void EntryStore::remove_parts(RowId id) {
  if (const std::optional<std::string> lemma = lemma_of(id)) note_change(*lemma);
  database_.run("DELETE FROM supplements WHERE entry_id = ?", {id});
  database_.run("DELETE FROM inflected_forms WHERE entry_id = ?", {id});
}

}  // namespace lexkb
