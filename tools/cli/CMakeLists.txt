find_package(CLI11 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)

# The page of `lexkb serve` words features and places forms as the command line does.
set(wording_sources io/text.cpp show/entry_grids.cpp show/grid.cpp show/wording.cpp)
list(TRANSFORM wording_sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
add_library(lexkb_wording OBJECT ${wording_sources})
lexkb_compile_settings(lexkb_wording)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM sources ${wording_sources})
add_executable(lexkb_cli ${sources})
set_target_properties(lexkb_cli PROPERTIES OUTPUT_NAME lexkb
                                           RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(lexkb_cli PRIVATE lexkb::importers lexkb_wording CLI11::CLI11
                                        nlohmann_json::nlohmann_json)
# Unused code and libraries would still be mapped at each start.
# Relocating a shared libstdc++ would take longer than all else in a lookup of one word.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_link_options(lexkb_cli PRIVATE LINKER:--gc-sections,--as-needed -static-libstdc++ -static-libgcc)
endif()
lexkb_compile_settings(lexkb_cli)
lexkb_enforce_floor(lexkb_cli MAY_USE tools CLI nlohmann poll unistd)

if(NOT CMAKE_CROSSCOMPILING)
  add_custom_command(TARGET lexkb_cli POST_BUILD
                     COMMAND lexkb_cli --man > ${PROJECT_BINARY_DIR}/lexkb.1)
endif()
