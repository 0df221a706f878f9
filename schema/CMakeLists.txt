file(GLOB scripts CONFIGURE_DEPENDS *.sql)
lexkb_embed(schema/scripts.hpp lexkb::schema ${scripts})
file(GLOB sections CONFIGURE_DEPENDS sections/*.sql)
lexkb_embed(schema/section_scripts.hpp lexkb::section_scripts ${sections})

# The scripts are to2.sql, to3.sql and so on, and the last of them gives the format its version.
file(GLOB migrations CONFIGURE_DEPENDS migrations/*.sql)
list(SORT migrations COMPARE NATURAL)
set(version 1)
foreach(script IN LISTS migrations)
  math(EXPR version "${version} + 1")
  if(NOT script MATCHES "/to${version}\\.sql$")
    message(FATAL_ERROR "${script}: the next migration must be named to${version}.sql")
  endif()
endforeach()
lexkb_embed(schema/migrations.hpp lexkb::migration_scripts ${migrations})

add_library(lexkb_schema INTERFACE)
target_include_directories(lexkb_schema INTERFACE ${PROJECT_BINARY_DIR}/generated)
