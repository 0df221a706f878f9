# A program of its own, which `lexkb serve` starts: loading cpp-httplib, and OpenSSL with it, would
# slow the start of every other command.
find_package(PkgConfig REQUIRED)
pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
find_package(nlohmann_json 3 REQUIRED)
find_package(Threads REQUIRED)

file(GLOB page CONFIGURE_DEPENDS page/*)
set(page_source ${CMAKE_CURRENT_BINARY_DIR}/page_files.cpp)
add_custom_command(OUTPUT ${page_source}
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/page -DOUTPUT=${page_source}
          -P ${CMAKE_CURRENT_SOURCE_DIR}/embed_page.cmake
  DEPENDS ${page} embed_page.cmake COMMENT "Embedding the page" VERBATIM)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(lexkb_serve ${sources} ${page_source})
set_target_properties(lexkb_serve PROPERTIES OUTPUT_NAME lexkb-serve
                                             RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(lexkb_serve PRIVATE lexkb::importers lexkb_wording PkgConfig::httplib
                                          nlohmann_json::nlohmann_json Threads::Threads)
# Its time goes into the library, and nlohmann-json is slow to optimise further.
target_compile_options(lexkb_serve PRIVATE $<$<CONFIG:Release>:-O1>)
lexkb_compile_settings(lexkb_serve)
lexkb_enforce_floor(lexkb_serve MAY_USE tools httplib nlohmann)
