find_package(EXPAT 2.4 REQUIRED)
find_package(Iconv REQUIRED)
find_package(tinyxml2 REQUIRED)
find_package(ZLIB REQUIRED)
set(libraries EXPAT::EXPAT Iconv::Iconv tinyxml2::tinyxml2 ZLIB::ZLIB)

file(GLOB tag_tables CONFIGURE_DEPENDS tags/*.tsv)
lexkb_embed(importers/tags/tables.hpp lexkb::tag_tables ${tag_tables})

lexkb_floor(lexkb_importer_objects MAY_USE kb query importers expat iconv tinyxml2 unistd zlib)
target_link_libraries(lexkb_importer_objects PRIVATE ${libraries})

add_library(lexkb_importers STATIC $<TARGET_OBJECTS:lexkb_importer_objects>)
add_library(lexkb::importers ALIAS lexkb_importers)
target_link_libraries(lexkb_importers PUBLIC lexkb::lexkb PRIVATE ${libraries})
