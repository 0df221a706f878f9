#include "lexkb/import.hpp"

#include <algorithm>

#include "importers/formats.hpp"
#include "importers/graalan/compiler.hpp"
#include "importers/import_job.hpp"
#include "importers/text/table_layout.hpp"
#include "importers/xml/xml_reader.hpp"

namespace lexkb {
namespace {

std::string format_names() {
  std::vector<std::string_view> names;
  for (const ImportFormat& format : import_formats()) names.push_back(format.name);
  return join(names, ", ");
}

const ImportFormat& format_named(std::string_view name) {
  const auto found = std::ranges::find(import_formats(), name, &ImportFormat::name);
  if (found == import_formats().end())
    fail("there is no format ", quote(name), "; there are ", format_names());
  return *found;
}

const ImportFormat& format_of(const TextReader& file, const ImportOptions& options) {
  if (trim(file.head()).empty()) fail_in(file.name(), "is empty");
  if (!options.format.empty()) return format_named(ascii_lower(options.format));
  const std::string_view root = xml_root_name(file.head());
  if (root.empty()) {
    if (file.name().ends_with(".graalan") || is_graalan(file.head()))
      return format_named("graalan");
    // A header that names its columns outweighs whatever the cells below it look like.
    const TableLayout table = survey_table(file.head(), options);
    if (!table.header.empty() || (options.delimiter != '\0' && table.kind != TableKind::kUnknown))
      return format_named(format_name(table.kind));
  }
  for (const ImportFormat& format : import_formats()) {
    if (format.recognises(file.head())) return format;
  }
  const std::string none = concat(" none of the formats that lexkb reads: ", format_names());
  if (!root.empty()) file.fail_at(1, concat("XML with the root <", root, "> is", none));
  const std::string advice = table_advice(file.head(), options);
  file.fail_at(1, concat("this is", none, "\n  ",
                         advice.empty() ? "--format names the format, and --delimiter what parts "
                                          "the cells of a table"
                                        : "as a table, " + advice));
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
    const ImportFormat& format = format_of(*file, options);
    if (format.read == nullptr) {
      for (CompiledSection& section : compile_graalan(*file, options.encoding)) {
        const ImportFormat& compiled = format_of(*section.xml, {});
        inputs.push_back({path, &compiled, std::move(section.xml)});
      }
      continue;
    }
    std::error_code ignored;
    if (path != "-" && std::filesystem::is_regular_file(path, ignored)) file.reset();
    inputs.push_back({path, &format, std::move(file)});
  }
  if (inputs.empty()) fail_in(files.front().string(), "has no section");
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
