#include <fstream>
#include <map>

#include "importers/graalan/compiler.hpp"
#include "lexkb/import.hpp"

namespace lexkb {
namespace {

/// As export names the files.
std::string file_stem_of(const std::string& root) {
  return root == "wordlist" ? "lexicon" : root == "inflectionRules" ? "rules" : root;
}

}  // namespace

std::vector<std::filesystem::path> compile_files(const std::vector<std::filesystem::path>& files,
                                                 const std::filesystem::path& folder,
                                                 const std::string& encoding) {
  // Nothing is written unless all of it compiles.
  std::vector<CompiledSection> sections;
  for (const std::filesystem::path& path : files) {
    TextReader file(path, encoding);
    for (CompiledSection& section : compile_graalan(file, encoding))
      sections.push_back(std::move(section));
  }
  if (sections.empty()) fail("there is no section to compile");
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) fail_in(folder.string(), error.message());

  std::vector<std::filesystem::path> written;
  std::map<std::string, int> seen;
  for (const CompiledSection& section : sections) {
    const int number = ++seen[section.root];
    const std::filesystem::path& path = written.emplace_back(
        folder / concat(file_stem_of(section.root), number > 1 ? concat('-', number) : "", ".xml"));
    std::ofstream out(path, std::ios::binary);
    for (std::string_view block; !(block = section.xml->next_block()).empty();) out << block;
    if (!out.flush()) fail_in(path.string(), "cannot be written");
  }
  return written;
}

}  // namespace lexkb
