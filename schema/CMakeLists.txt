file(GLOB scripts CONFIGURE_DEPENDS *.sql)
lexkb_embed(schema/scripts.hpp lexkb::schema ${scripts})
add_library(lexkb_schema INTERFACE)
target_include_directories(lexkb_schema INTERFACE ${PROJECT_BINARY_DIR}/generated)
