# Twice: for an app, calling the SQLite that it links, and as a module, calling its host's.
foreach(target lexkb_sqlite_linked lexkb_sqlite_loaded)
  lexkb_floor(${target} MAY_USE tools sqlite3 sqlite3ext utf8proc)
  target_link_libraries(${target} PRIVATE SQLite::SQLite3 lexkb::utf8proc)
endforeach()
target_compile_definitions(lexkb_sqlite_linked PRIVATE SQLITE_CORE)
