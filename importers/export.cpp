#include "lexkb/export.hpp"

#include <algorithm>

#include "importers/formats.hpp"
#include "importers/sections/sections.hpp"
#include "kb/file/open_file.hpp"

namespace lexkb {

std::vector<std::string_view> export_formats() {
  std::vector<std::string_view> names;
  for (const ExportFormat& format : list_formats()) names.push_back(format.name);
  return names;
}

void export_analyses(const KnowledgeBase& kb, std::string_view format, std::ostream& out) {
  const auto found = std::ranges::find(list_formats(), format, &ExportFormat::name);
  if (found == list_formats().end()) {
    fail("there is no format ", quote(format), "; there are ", join(export_formats(), ", "));
  }
  found->write(kb, out);
}

std::vector<std::filesystem::path> export_sections(const KnowledgeBase& kb,
                                                   const std::filesystem::path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) fail_in(folder.string(), error.message());
  return OpenFile::of(kb).read([&folder](Stores& stores) {
    std::vector<std::filesystem::path> written;
    write_configurator(stores, folder, written);
    write_lexicon_and_rules(stores, folder, written);
    write_record_sections(stores, folder, written);
    return written;
  });
}

}  // namespace lexkb
