#include "lexkb/import.hpp"

#include <algorithm>

#include "importers/formats.hpp"
#include "importers/import_job.hpp"
#include "importers/xml/xml_reader.hpp"

namespace lexkb {
namespace {

const ImportFormat& format_of(const TextReader& file) {
  std::vector<std::string_view> names;
  for (const ImportFormat& format : import_formats()) {
    if (format.recognises(file.head())) return format;
    names.push_back(format.name);
  }
  if (trim(file.head()).empty()) fail_in(file.name(), "is empty");
  const std::string_view root = xml_root_name(file.head());
  file.fail_at(1, concat(root.empty() ? "this is" : concat("XML with the root <", root, "> is"),
                         " none of the formats that lexkb reads: ", join(names, ", ")));
}

struct Input {
  std::filesystem::path path;
  const ImportFormat* format = nullptr;
  std::unique_ptr<TextReader> pipe;  ///< What cannot be opened twice stays open.
};

}  // namespace

ImportReport import_files(const std::filesystem::path& kb,
                          const std::vector<std::filesystem::path>& files,
                          const ImportOptions& options) {
  if (files.empty()) fail("there is no file to import");
  std::vector<Input> inputs;
  for (const std::filesystem::path& path : files) {
    auto file = std::make_unique<TextReader>(path, options.encoding);
    const ImportFormat& format = format_of(*file);
    std::error_code ignored;
    if (path != "-" && std::filesystem::is_regular_file(path, ignored)) file.reset();
    inputs.push_back({path, &format, std::move(file)});
  }
  std::ranges::stable_sort(inputs, {}, &Input::format);

  ImportJob job(kb, options);
  for (Input& input : inputs) {
    const auto file = input.pipe ? std::move(input.pipe)
                                 : std::make_unique<TextReader>(input.path, options.encoding);
    job.begin_file(*file, input.format->name, input.format->unit);
    input.format->read(job, *file);
    job.end_file(*file);
  }
  return job.commit();
}

}  // namespace lexkb
