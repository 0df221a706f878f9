// The two ways in: an app's call, and SQLite's loader.
#include "tools/sqlite_extension/extension.hpp"

#include "lexkb/sqlite.h"
#include "tools/sqlite_extension/tree_cache.hpp"

SQLITE_EXTENSION_INIT1

namespace lexkb::sql {
namespace {

int register_all(sqlite3* connection) {
  return guarded([connection] {
    const auto trees = std::make_shared<TreeCache>();
    int status = register_functions(connection, trees);
    if (status == SQLITE_OK) status = register_tables(connection, trees);
    if (status == SQLITE_OK) status = register_tokenizer(connection);
    return status;
  });
}

}  // namespace
}  // namespace lexkb::sql

#ifdef SQLITE_CORE

int lexkb_register_sqlite(sqlite3* connection) {
  return connection == nullptr ? SQLITE_MISUSE : lexkb::sql::register_all(connection);
}

#else

/// SQLite makes this name from the letters of the file's name, lexkb_sqlite.
extern "C" LEXKB_API int sqlite3_lexkbsqlite_init(sqlite3* connection, char** /*message*/,
                                                  const sqlite3_api_routines* routines) {
  SQLITE_EXTENSION_INIT2(routines)
  return lexkb::sql::register_all(connection);
}

#endif
