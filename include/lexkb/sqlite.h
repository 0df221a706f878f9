/* lexkb inside SQLite, for an app that links lexkb; see docs/sql.md. Plain C. */
#pragma once

#include "lexkb/visibility.h"

#ifdef __cplusplus
extern "C" {
#endif

struct sqlite3;

/* Gives a connection the avt_… functions and tables and, if its SQLite has FTS5, the tokenizer
 * "lexkb". They last until it is closed, and follow its rules for threads. The connection must come
 * from the SQLite that lexkb is linked with. Returns SQLITE_OK or another SQLite result code. */
LEXKB_API int lexkb_register_sqlite(struct sqlite3* connection);

#ifdef __cplusplus
}
#endif
