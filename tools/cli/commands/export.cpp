#include "lexkb/export.hpp"

#include "lexkb/analyzer.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/io/output_stream.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/analysis_list.hpp"

namespace lexkb::cli {
namespace {

constexpr std::string_view kSections = "lkb-xml";

std::string format_names() { return join(export_formats(), ", ") + ", " + std::string(kSections); }

void check_usage(const Arguments& arguments, const std::string& format) {
  if (format == kSections) {
    if (!arguments.has("--out")) throw UsageError("--format lkb-xml needs --out DIR");
    return;
  }
  if (std::ranges::count(export_formats(), format) == 0) {
    throw UsageError("unknown format " + quote(format) + "; there are " + format_names());
  }
  if (arguments.has("--out")) {
    throw UsageError("--out is for --format lkb-xml; other formats go to standard output");
  }
  if (arguments.style == Style::kJson && arguments.has("--format")) {
    throw UsageError("--json and --format " + format + " exclude each other");
  }
  if (arguments.style == Style::kTsv && format != "tsv") {
    throw UsageError("--tsv and --format " + format + " exclude each other");
  }
}

void write_paths(const std::vector<std::filesystem::path>& paths, Style style, Output& out) {
  if (style == Style::kJson) {
    JsonLines lines(out);
    for (const std::filesystem::path& path : paths) lines.add(path.string());
    lines.finish();
  } else {
    for (const std::filesystem::path& path : paths) out << Field{path.string()} << '\n';
  }
}

void run_export(const Arguments& arguments, Output& out) {
  const std::string format = arguments.value("--format").value_or("tsv");
  check_usage(arguments, format);
  const auto kb = open_for_copying(arguments.operands[0]);
  if (format == kSections) {
    write_paths(export_sections(kb, arguments.options.at("--out")), arguments.style, out);
  } else if (arguments.style == Style::kJson) {
    AnalysisList list(out, Style::kJson);
    Analyzer(kb).find(Avt(), [&](const Analysis& analysis) { list.add(analysis); });
    list.finish();
  } else {
    OutputStream stream(out);
    export_analyses(kb, format, stream);
  }
}

}  // namespace

Command export_command() {
  return {
      .name = "export",
      .summary = "Print all analyses, or write the XML sections",
      .details = "Formats: " + format_names() + ".",
      .operands = {kKbOperand},
      .options =
          {
              {"--format", "FORMAT", "One of the formats below; tsv if none is given"},
              {"--out", "DIR", "The folder for the sections of lkb-xml, whose paths are printed"},
          },
      .example =
          "lexkb export ro.lkb --format tsv > forms.tsv\n"
          "lexkb export ro.lkb --format lkb-xml --out sections",
      .run = run_export,
  };
}

}  // namespace lexkb::cli
