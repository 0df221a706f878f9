# A floor is a folder that is one target, and that uses only the floors named for it.

# Gives a target the project's warnings, its headers and the precompiled standard ones.
function(lexkb_compile_settings target)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include
                                               ${PROJECT_BINARY_DIR}/generated)
  # GCC 12 sees overlaps and overruns in std::string that are not there (its bugs 105329, 105651).
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -ffunction-sections -fdata-sections
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -fno-semantic-interposition>
    $<$<BOOL:${LEXKB_WERROR}>:-Werror>)
  if(LEXKB_PRECOMPILE)
    target_precompile_headers(${target} PRIVATE
      <algorithm> <filesystem> <functional> <map> <memory> <optional> <span> <string>
      <unordered_map> <unordered_set> <variant> <vector> ${ARGN})
  endif()
endfunction()

# Fails the build when a source of the target includes a header from a folder outside MAY_USE.
function(lexkb_enforce_floor target)
  cmake_parse_arguments(PARSE_ARGV 1 floor "" "" MAY_USE)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS *.cpp *.hpp)
  list(JOIN floor_MAY_USE "|" allowed)
  set(stamp ${CMAKE_CURRENT_BINARY_DIR}/${target}.floor)
  add_custom_command(OUTPUT ${stamp}
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR} "-DALLOWED=${allowed}"
            -P ${PROJECT_SOURCE_DIR}/cmake/check_floor.cmake
    COMMAND ${CMAKE_COMMAND} -E touch ${stamp}
    DEPENDS ${files} ${PROJECT_SOURCE_DIR}/cmake/check_floor.cmake
    COMMENT "Checking the floor of ${target}" VERBATIM)
  target_sources(${target} PRIVATE ${stamp})
endfunction()

# Makes the current folder's sources an object library.
function(lexkb_floor target)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(${target} OBJECT ${sources})
  lexkb_compile_settings(${target})
  lexkb_enforce_floor(${target} ${ARGN})
endfunction()
