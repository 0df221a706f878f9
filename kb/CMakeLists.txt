find_package(SQLite3 3.38 REQUIRED)
find_package(SQLiteCpp REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)

lexkb_floor(lexkb_kb MAY_USE schema kb sqlite3 SQLiteCpp utf8proc)
target_compile_definitions(lexkb_kb PRIVATE LEXKB_VERSION="${PROJECT_VERSION}")
target_link_libraries(lexkb_kb PRIVATE lexkb_schema SQLiteCpp SQLite::SQLite3 PkgConfig::utf8proc)
