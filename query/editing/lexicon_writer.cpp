#include "query/editing/lexicon_writer.hpp"

#include <set>

#include "kb/index/index_store.hpp"
#include "kb/stores/upkeep.hpp"
#include "query/editing/induction.hpp"
#include "query/sounds/derived_sounds.hpp"

namespace lexkb {

LexiconWriter::LexiconWriter(const std::filesystem::path& path, Database::Mode mode)
    : file_(path, mode) {
  try {
    settle_pending_edits();
  } catch (const PlacedError&) {
    throw;
  } catch (const Error& error) {
    fail_in(path.string(),
            "an edit made in SQL cannot be carried out; correct it there: ", error.what());
  }
}

void LexiconWriter::settle_pending_edits() {
  Database& database = stores().database;
  EntryStore& entries = stores().entries;
  if (!pending_edits(database, EditKind::kTrees).empty() || !has_trusted_index(stores()))
    stores().trees.rederive();

  std::set<RowId> changed;
  const auto note = [&changed](const std::vector<RowId>& ids) {
    changed.insert(ids.begin(), ids.end());
  };
  note(pending_edits(database, EditKind::kEntry));
  std::vector<RowId> with_own_forms = pending_edits(database, EditKind::kForms);
  for (const RowId rule : pending_edits(database, EditKind::kRule)) {
    const std::vector<RowId> users = entries.ids_with_rule(rule);
    note(users);
    if (stores().rules.clear_if_deleted(rule))
      with_own_forms.insert(with_own_forms.end(), users.begin(), users.end());
  }
  for (const RowId description : pending_edits(database, EditKind::kDescription)) {
    stores().descriptions.rederive(description);
    note(entries.ids_with_description(description));
  }

  // Forms that someone corrected outrank whatever their entry's rule says now.
  for (const RowId entry : with_own_forms) {
    changed.erase(entry);
    keep_edited_forms(entry);
  }
  for (const RowId entry : changed) {
    if (entries.lemma_of(entry)) {
      reinflect(entry);
    } else {
      remove_entry(entry);
    }
  }
  clear_pending_edits(database);
}

void LexiconWriter::keep_edited_forms(RowId id) {
  EntryStore& entries = stores().entries;
  std::vector<InflectedForm> forms = entries.load_forms(id);
  if (forms.empty() || !entries.lemma_of(id)) {
    remove_entry(id);
    return;
  }
  drop_repeats(forms);
  for (const InflectedForm& form : forms) require_word(form.form, "form");
  EntryRecord entry = entries.load(id);
  if (stands_for(inflector_, entry, forms)) return;
  entry = with_own_rule(std::move(entry), forms);
  entry.rule = stores().rules.save_unnamed(*entry.rule);
  rewrite_entry(id, entry, forms);
}

void LexiconWriter::rewrite_entry(RowId id, const EntryRecord& entry,
                                  std::span<const InflectedForm> forms) {
  leave_rule(id);
  stores().entries.update(id, entry, forms);
}

std::vector<InflectedForm> LexiconWriter::reinflect(RowId id) {
  const EntryRecord entry = stores().entries.load(id);
  std::vector<InflectedForm> forms = inflector_.forms_of(entry);
  stores().entries.update(id, entry, forms);
  note_garbage();
  return forms;
}

void LexiconWriter::remove_entry(RowId id) {
  if (stores().entries.lemma_of(id)) leave_rule(id);
  stores().entries.remove(id);
}

void LexiconWriter::leave_rule(RowId id) {
  if (SharedRule rule = stores().entries.load(id).rule) rules_left_.insert(std::move(rule));
  note_garbage();
}

void LexiconWriter::commit() {
  for (const SharedRule& rule : rules_left_) stores().rules.remove_if_abandoned(*rule);
  update_sounds(stores());
  update_index(stores());
  if (has_garbage_) collect_garbage(stores().database);
  file_.commit();
}

}  // namespace lexkb
