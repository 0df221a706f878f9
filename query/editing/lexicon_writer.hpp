#pragma once

#include <filesystem>

#include "kb/file/file_writer.hpp"

namespace lexkb {

/// One write to a knowledge base. It begins by drawing the consequences of edits made in SQL, and
/// ends by bringing the index up to date, so that between writes all derived rows are true.
class LexiconWriter {
 public:
  LexiconWriter(const std::filesystem::path& path, Database::Mode mode);

  Stores& stores() { return file_.stores(); }
  Inflector& inflector() { return inflector_; }

  /// Makes an entry's forms anew from its rule and supplements, and returns them.
  std::vector<InflectedForm> reinflect(RowId id);

  void rewrite_entry(RowId id, const EntryRecord& entry, std::span<const InflectedForm> forms);
  void remove_entry(RowId id);

  /// For a change that may have left trees or descriptions without a user.
  void note_garbage() { has_garbage_ = true; }

  void commit();

 private:
  void settle_pending_edits();
  void keep_edited_forms(RowId id);
  void leave_rule(RowId id);

  FileWriter file_;
  Inflector inflector_;
  std::unordered_set<SharedRule> rules_left_;
  bool has_garbage_ = false;
};

}  // namespace lexkb
