find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS
     support/*.cpp kb/*.cpp query/*.cpp importers/*.cpp tools/*.cpp fuzz/*.cpp)
list(FILTER sources EXCLUDE REGEX fuzz/fuzzer.cpp)
add_executable(lexkb_tests ${sources})
lexkb_compile_settings(lexkb_tests <gmock/gmock.h> <gtest/gtest.h>)
# Tests spend their time in the library; optimising them only slows the build.
target_compile_options(lexkb_tests PRIVATE -O0)
target_compile_definitions(lexkb_tests PRIVATE LEXKB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(lexkb_tests PRIVATE lexkb::importers SQLiteCpp SQLite::SQLite3 GTest::gmock_main rapidcheck)
gtest_discover_tests(lexkb_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)

add_subdirectory(fuzz)
if(LEXKB_SERVER)
  add_subdirectory(web)
endif()
if(LEXKB_BENCHMARKS)
  add_subdirectory(bench)
endif()

if(LEXKB_PROGRAM AND NOT CMAKE_CROSSCOMPILING)
  find_package(Python3 REQUIRED COMPONENTS Interpreter)
  file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.py)
  if(NOT LEXKB_SERVER)
    list(REMOVE_ITEM scripts tools/test_serve.py)
  endif()
  if(NOT LEXKB_SHARED)
    list(FILTER scripts EXCLUDE REGEX "^docs/|test_(c_examples|libraries|sqlite_extension).py")
  endif()
  foreach(script IN LISTS scripts)
    add_test(NAME ${script} COMMAND Python3::Interpreter -B -m unittest ${script}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${script} PROPERTIES ENVIRONMENT
      "LEXKB=$<TARGET_FILE:lexkb_cli>;PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/tools")
  endforeach()
endif()
