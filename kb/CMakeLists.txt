lexkb_floor(lexkb_kb MAY_USE schema kb sqlite3 SQLiteCpp utf8proc)
target_compile_definitions(lexkb_kb PRIVATE LEXKB_VERSION="${PROJECT_VERSION}")
target_link_libraries(lexkb_kb PRIVATE lexkb_schema ${lexkb_dependencies})
