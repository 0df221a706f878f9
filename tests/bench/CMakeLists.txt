# `./run bench NAME` builds and runs bench_NAME, which is NAME_bench.cpp.
function(lexkb_benchmark name)
  add_executable(bench_${name} EXCLUDE_FROM_ALL ${name}_bench.cpp)
  lexkb_compile_settings(bench_${name})
  target_compile_definitions(bench_${name} PRIVATE LEXKB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(bench_${name} PRIVATE lexkb::importers ${ARGN})
endfunction()

find_package(benchmark REQUIRED)
find_package(Threads REQUIRED)
find_library(foma_library foma REQUIRED)
find_library(hunspell_library NAMES hunspell hunspell-1.7 REQUIRED)

lexkb_benchmark(annotate)
lexkb_benchmark(apertium)
lexkb_benchmark(avt benchmark::benchmark)
lexkb_benchmark(spell ${hunspell_library})
lexkb_benchmark(sql SQLite::SQLite3)
lexkb_benchmark(lookup ${foma_library} SQLite::SQLite3 Threads::Threads)
