find_package(benchmark REQUIRED)

add_executable(bench_avt avt_bench.cpp)
lexkb_compile_settings(bench_avt)
target_link_libraries(bench_avt PRIVATE lexkb::importers benchmark::benchmark_main)
target_compile_definitions(bench_avt PRIVATE LEXKB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
