file(GLOB tag_tables CONFIGURE_DEPENDS tags/*.tsv)
lexkb_embed(importers/tags/tables.hpp lexkb::tag_tables ${tag_tables})

lexkb_floor(lexkb_importer_objects MAY_USE kb query importers expat iconv tinyxml2 unistd zlib)
target_link_libraries(lexkb_importer_objects PRIVATE ${lexkb_importer_dependencies})
