# Run with -DFOLDER=... -DOUTPUT=...: writes the source that defines page_files().
file(GLOB names RELATIVE ${FOLDER} ${FOLDER}/*)
set(rows "")
foreach(name IN LISTS names)
  file(READ ${FOLDER}/${name} content)
  string(APPEND rows "{\"${name}\", R\"embedded(${content})embedded\"},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"tools/web/page_files.hpp\"
std::span<const lexkb::web::PageFile> lexkb::web::page_files() {
static constexpr PageFile kFiles[] = {\n${rows}};
return kFiles;
}
")
