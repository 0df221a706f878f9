// The table-valued functions, which make a row only when SQLite asks for it.
#include <array>
#include <optional>

#include "lexkb/algebra.hpp"
#include "tools/sqlite_extension/extension.hpp"
#include "tools/sqlite_extension/tree_cache.hpp"

namespace lexkb::sql {
namespace {

struct Listing {
  const char* name;
  const char* schema;
  TreeStream (*list)(const Avt&);
};

// The hidden column is not called "tree", which would clash with a user's column in a join.
constexpr std::array<Listing, 2> kListings{{
    {"avt_ecs", "CREATE TABLE x (ec TEXT, avt_operand HIDDEN)", ecs},
    {"avt_paths", "CREATE TABLE x (path TEXT, avt_operand HIDDEN)", paths},
}};
constexpr int kOperandColumn = 1;

struct Registered {
  Listing listing;
  std::shared_ptr<TreeCache> trees;
};

struct Table : sqlite3_vtab {
  Registered registered;

  void set_error(const char* cause) {
    sqlite3_free(zErrMsg);
    zErrMsg = sqlite3_mprintf("%s: %s", registered.listing.name, cause);
  }
};

struct Cursor : sqlite3_vtab_cursor {
  std::string operand;
  std::optional<TreeStream> rows;
  sqlite3_int64 row_number = 0;
};

/// Runs `work(cursor, registered)`, and makes an exception the statement's error.
template <class Work>
int with_cursor(sqlite3_vtab_cursor* cursor, Work work) {
  auto& table = *static_cast<Table*>(cursor->pVtab);
  return guarded(
      [&] {
        work(*static_cast<Cursor*>(cursor), table.registered);
        return SQLITE_OK;
      },
      [&](const char* cause) { table.set_error(cause); });
}

int connect(sqlite3* connection, void* data, int /*size*/, const char* const* /*arguments*/,
            sqlite3_vtab** table, char** /*message*/) {
  const auto& registered = *static_cast<const Registered*>(data);
  const int status = sqlite3_declare_vtab(connection, registered.listing.schema);
  if (status != SQLITE_OK) return status;
  sqlite3_vtab_config(connection, SQLITE_VTAB_INNOCUOUS);
  *table = new (std::nothrow) Table{{}, registered};
  return *table == nullptr ? SQLITE_NOMEM : SQLITE_OK;
}

int disconnect(sqlite3_vtab* table) {
  delete static_cast<Table*>(table);
  return SQLITE_OK;
}

int plan(sqlite3_vtab* /*table*/, sqlite3_index_info* query) {
  bool has_operand = false;
  for (int i = 0; i < query->nConstraint; ++i) {
    const auto& constraint = query->aConstraint[i];
    if (constraint.iColumn != kOperandColumn || constraint.op != SQLITE_INDEX_CONSTRAINT_EQ)
      continue;
    has_operand = true;
    if (constraint.usable == 0) continue;
    query->aConstraintUsage[i] = {1, 1};
    query->estimatedCost = 10;
    return SQLITE_OK;
  }
  // This asks for another order of the join, in which the operand is known first.
  if (has_operand) return SQLITE_CONSTRAINT;
  // Not an error yet: SQLite also asks about each branch of an OR by itself.
  query->estimatedCost = 1e99;
  return SQLITE_OK;
}

int open_cursor(sqlite3_vtab* /*table*/, sqlite3_vtab_cursor** cursor) {
  *cursor = new (std::nothrow) Cursor{};
  return *cursor == nullptr ? SQLITE_NOMEM : SQLITE_OK;
}

int close_cursor(sqlite3_vtab_cursor* cursor) {
  delete static_cast<Cursor*>(cursor);
  return SQLITE_OK;
}

int start(sqlite3_vtab_cursor* base, int /*plan*/, const char* /*plan_text*/, int size,
          sqlite3_value** values) {
  return with_cursor(base, [&](Cursor& cursor, const Registered& registered) {
    cursor.rows.reset();
    cursor.row_number = 1;
    if (size == 0) throw Error("give it a tree as its argument");
    if (is_null(values[0])) return;
    cursor.operand = text_of(values[0]);
    cursor.rows = registered.listing.list(registered.trees->read(cursor.operand));
  });
}

int advance(sqlite3_vtab_cursor* base) {
  return with_cursor(base, [](Cursor& cursor, const Registered& /*registered*/) {
    if (cursor.rows) ++cursor.rows->begin();
    ++cursor.row_number;
  });
}

int at_end(sqlite3_vtab_cursor* base) {
  std::optional<TreeStream>& rows = static_cast<Cursor*>(base)->rows;
  return !rows || rows->begin() == TreeStream::end() ? 1 : 0;
}

int read_column(sqlite3_vtab_cursor* base, sqlite3_context* call, int column) {
  return with_cursor(base, [&](Cursor& cursor, const Registered& /*registered*/) {
    if (!cursor.rows) return;
    set_text(call, column == kOperandColumn ? cursor.operand : (*cursor.rows->begin()).to_string());
  });
}

int read_rowid(sqlite3_vtab_cursor* cursor, sqlite3_int64* rowid) {
  *rowid = static_cast<Cursor*>(cursor)->row_number;
  return SQLITE_OK;
}

/// Without xCreate the tables exist in every schema, and cannot be created or dropped.
constexpr sqlite3_module kModule = [] {
  sqlite3_module methods{};
  methods.xConnect = connect;
  methods.xDisconnect = disconnect;
  methods.xBestIndex = plan;
  methods.xOpen = open_cursor;
  methods.xClose = close_cursor;
  methods.xFilter = start;
  methods.xNext = advance;
  methods.xEof = at_end;
  methods.xColumn = read_column;
  methods.xRowid = read_rowid;
  return methods;
}();

}  // namespace

int register_tables(sqlite3* connection, const std::shared_ptr<TreeCache>& trees) {
  for (const Listing& listing : kListings) {
    const int status = sqlite3_create_module_v2(
        connection, listing.name, &kModule, new Registered{listing, trees}, destroy<Registered>);
    if (status != SQLITE_OK) return status;
  }
  return SQLITE_OK;
}

}  // namespace lexkb::sql
