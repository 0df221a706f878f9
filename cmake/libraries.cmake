# The libraries that users link, put together from the floors.

function(lexkb_library target type)
  cmake_parse_arguments(PARSE_ARGV 2 library "" "ALIAS;EXPORTS;FILE" FLOORS)
  list(TRANSFORM library_FLOORS REPLACE ".+" "$<TARGET_OBJECTS:\\0>")
  add_library(${target} ${type} ${library_FLOORS})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${library_FILE} LINKER_LANGUAGE CXX)
  if(library_ALIAS)
    add_library(lexkb::${library_ALIAS} ALIAS ${target})
    set_target_properties(${target} PROPERTIES EXPORT_NAME ${library_ALIAS})
    target_compile_features(${target} INTERFACE cxx_std_20)
    target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  endif()
  if(type STREQUAL SHARED)
    set_target_properties(${target} PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
  endif()
  if(NOT type STREQUAL STATIC AND NOT APPLE)
    # Hidden visibility alone would still export the standard templates and SQLiteCpp.
    set(exports ${PROJECT_SOURCE_DIR}/cmake/${library_EXPORTS}.map)
    target_link_options(${target} PRIVATE LINKER:--gc-sections,--no-undefined,--version-script=${exports})
    set_target_properties(${target} PROPERTIES LINK_DEPENDS ${exports})
  endif()
endfunction()

set(core lexkb_kb lexkb_query lexkb_c_api lexkb_sqlite_linked)

lexkb_library(lexkb_static STATIC ALIAS lexkb FILE lexkb FLOORS ${core})
target_link_libraries(lexkb_static PRIVATE ${lexkb_dependencies})

if(LEXKB_IMPORTERS)
  lexkb_library(lexkb_importers STATIC ALIAS importers FILE lexkb_importers FLOORS lexkb_importer_objects)
  target_link_libraries(lexkb_importers PUBLIC lexkb_static PRIVATE ${lexkb_importer_dependencies})
endif()

if(LEXKB_SHARED)
  lexkb_library(lexkb_shared SHARED ALIAS shared EXPORTS library FILE lexkb FLOORS ${core})
  target_link_libraries(lexkb_shared PRIVATE ${lexkb_dependencies})

  lexkb_library(lexkb_sqlite MODULE EXPORTS extension FILE lexkb_sqlite
                FLOORS lexkb_kb lexkb_query lexkb_sqlite_loaded)
  set_target_properties(lexkb_sqlite PROPERTIES PREFIX "")
  target_link_libraries(lexkb_sqlite PRIVATE ${lexkb_dependencies})

  # The importers use what liblexkb hides, so their shared library has all of it, and replaces it.
  if(LEXKB_IMPORTERS)
    lexkb_library(lexkb_importers_shared SHARED ALIAS importers_shared EXPORTS library FILE lexkb_importers
                  FLOORS ${core} lexkb_importer_objects)
    target_link_libraries(lexkb_importers_shared PRIVATE ${lexkb_dependencies} ${lexkb_importer_dependencies})
  endif()
endif()
