# Run with -DFOLDER=... -DALLOWED=a|b: every include below FOLDER must be a standard header, or
# begin with one of the allowed names.
file(GLOB_RECURSE files ${FOLDER}/*.cpp ${FOLDER}/*.hpp)
foreach(file IN LISTS files)
  file(STRINGS ${file} includes REGEX "^#include")
  list(FILTER includes EXCLUDE REGEX "<[a-z_]+>|[<\"](lexkb|${ALLOWED})[/.]")
  if(includes)
    message(FATAL_ERROR "${file} reaches outside its floor: ${includes}")
  endif()
endforeach()
