lexkb_floor(lexkb_query MAY_USE kb query)

# What an app links.
add_library(lexkb_static STATIC $<TARGET_OBJECTS:lexkb_kb> $<TARGET_OBJECTS:lexkb_query>)
add_library(lexkb::lexkb ALIAS lexkb_static)
set_target_properties(lexkb_static PROPERTIES OUTPUT_NAME lexkb)
target_include_directories(lexkb_static PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(lexkb_static PUBLIC cxx_std_20)
find_package(SQLiteCpp REQUIRED)
target_link_libraries(lexkb_static PRIVATE SQLiteCpp PkgConfig::utf8proc)
