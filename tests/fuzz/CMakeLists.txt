# `./run fuzz` builds and runs it. Other builds have the target only so that it is linted.
add_executable(lexkb_fuzzer EXCLUDE_FROM_ALL fuzzer.cpp damage.cpp exercise.cpp targets.cpp)
lexkb_compile_settings(lexkb_fuzzer)
target_compile_definitions(lexkb_fuzzer PRIVATE LEXKB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(lexkb_fuzzer PRIVATE lexkb::importers SQLiteCpp SQLite::SQLite3 -fsanitize=fuzzer)
