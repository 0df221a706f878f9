// Keeping a working file tidy: the edits that SQL clients left pending, and rows that nothing uses.
#pragma once

#include <array>

#include "kb/file/database.hpp"

namespace lexkb {

enum class EditKind : std::uint8_t { kForms, kEntry, kRule, kDescription, kTrees };

inline constexpr EnumNames<EditKind, 5> kEditNames{
    {"forms", "entry", "rule", "description", "trees"}};

/// The ids of the entries, rules or descriptions with a pending edit of this kind.
std::vector<RowId> pending_edits(Database& database, EditKind kind);
bool has_edits_that_change_forms(Database& database);
void clear_pending_edits(Database& database);

/// The trees that have a text, and those that a view shows and so should have one; in order.
std::vector<RowId> trees_with_text(Database& database);

/// Deletes the descriptions, taggings and tree nodes that no row refers to. The stores' caches do
/// not learn of it, so nothing may be saved through them afterwards.
void collect_garbage(Database& database);

/// The same for tree nodes alone.
void collect_unused_trees(Database& database);

}  // namespace lexkb
