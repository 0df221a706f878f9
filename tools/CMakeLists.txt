add_subdirectory(c_api)
add_subdirectory(sqlite_extension)
if(LEXKB_PROGRAM)
  add_subdirectory(cli)
endif()

cmake_dependent_option(LEXKB_SERVER "Build the server of `lexkb serve`" ON
                       "LEXKB_PROGRAM;NOT CMAKE_CROSSCOMPILING" OFF)
if(LEXKB_SERVER)
  add_subdirectory(web)
endif()
