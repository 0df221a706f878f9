# find_package(lexkb) gives lexkb::lexkb and lexkb::shared. With COMPONENTS importers, it also gives
# lexkb::importers and lexkb::importers_shared.
set(LEXKB_IMPORTERS OFF)
if(importers IN_LIST lexkb_FIND_COMPONENTS)
  set(LEXKB_IMPORTERS ON)
endif()
include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/lexkb-targets.cmake)
if(LEXKB_IMPORTERS)
  include(${CMAKE_CURRENT_LIST_DIR}/lexkb-importers.cmake)
endif()
unset(LEXKB_IMPORTERS)
