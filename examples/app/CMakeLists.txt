# A project of its own: copy this folder anywhere.
cmake_minimum_required(VERSION 3.22)
project(analyse C CXX)

set(LEXKB_GIT_URL "" CACHE STRING "Build lexkb from this repository, and not use an installed one")
if(LEXKB_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(lexkb GIT_REPOSITORY ${LEXKB_GIT_URL} GIT_TAG HEAD)
  FetchContent_MakeAvailable(lexkb)
else()
  find_package(lexkb 1 REQUIRED)
endif()

add_executable(analyse analyse.cpp)
target_link_libraries(analyse PRIVATE lexkb::lexkb)
target_link_options(analyse PRIVATE $<IF:$<PLATFORM_ID:Darwin,iOS>,LINKER:-dead_strip,LINKER:--gc-sections>)
