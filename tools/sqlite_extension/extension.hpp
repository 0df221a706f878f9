// What the parts of the extension share. They are compiled twice: with SQLITE_CORE they call the
// SQLite that is linked, and without it the one that loaded them.
#pragma once

#include <cstddef>
#include <exception>
#include <memory>
#include <new>
#include <string>
#include <string_view>

#include <sqlite3ext.h>

SQLITE_EXTENSION_INIT3

namespace lexkb::sql {

class TreeCache;

/// Each returns an SQLite result code.
int register_functions(sqlite3* connection, const std::shared_ptr<TreeCache>& trees);
int register_tables(sqlite3* connection, const std::shared_ptr<TreeCache>& trees);
int register_tokenizer(sqlite3* connection);

/// The result code of `work`. No exception may cross into SQLite: `report` gets its message.
template <class Work, class Report>
int guarded(Work work, Report report) noexcept {
  try {
    return work();
  } catch (const std::bad_alloc&) {
    return SQLITE_NOMEM;
  } catch (const std::exception& error) {
    report(error.what());
    return SQLITE_ERROR;
  }
}

/// For where SQLite takes no message: it goes to the error log.
template <class Work>
int guarded(Work work) noexcept {
  return guarded(work, [](const char* cause) { sqlite3_log(SQLITE_ERROR, "lexkb: %s", cause); });
}

template <class Object>
void destroy(void* object) {
  delete static_cast<Object*>(object);
}

inline bool is_null(sqlite3_value* value) { return sqlite3_value_type(value) == SQLITE_NULL; }

/// Of a value that is not NULL.
inline std::string_view text_of(sqlite3_value* value) {
  const unsigned char* text = sqlite3_value_text(value);
  if (text == nullptr) throw std::bad_alloc();
  return {reinterpret_cast<const char*>(text),
          static_cast<std::size_t>(sqlite3_value_bytes(value))};
}

inline void set_text(sqlite3_context* call, const std::string& text) {
  sqlite3_result_text64(call, text.data(), text.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
}

}  // namespace lexkb::sql
