#include "lexkb/import.hpp"

#include "tools/cli/commands.hpp"
#include "tools/cli/io/progress_line.hpp"
#include "tools/cli/show/columns.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

char delimiter_of(const Arguments& arguments) {
  const std::optional<std::string> given = arguments.value("--delimiter");
  if (!given) return '\0';
  if (*given == "tab" || *given == "\\t") return '\t';
  if (given->size() != 1 || *given == "\"") {
    throw UsageError("--delimiter takes one ASCII character other than a quote, or the word tab");
  }
  return given->front();
}

ImportReport import_with_progress(const Arguments& arguments) {
  ProgressLine line;
  const auto show = [&](const ImportProgress& progress) {
    const std::string file = std::filesystem::path(progress.file).filename().string();
    line.show(std::string(progress.stage) + " " + file, progress.fraction);
  };
  const std::span<const std::string> files = arguments.operands_from(1);
  return import_files(arguments.operands[0], {files.begin(), files.end()},
                      {.language = arguments.value("--language").value_or(""),
                       .target_language = arguments.value("--target-language").value_or(""),
                       .encoding = arguments.value("--encoding").value_or(""),
                       .format = arguments.value("--format").value_or(""),
                       .delimiter = delimiter_of(arguments),
                       .form_column = arguments.value("--form-column").value_or(""),
                       .lemma_column = arguments.value("--lemma-column").value_or(""),
                       .replace = arguments.has("--replace"),
                       .lenient = arguments.has("--lenient"),
                       .progress = show});
}

void write_summary(const ImportReport& imported, Output& out) {
  Columns columns(out);
  for (const ImportedFile& file : imported.files) {
    std::string counts = file.unit + ": " + std::to_string(file.added) + " added";
    if (file.known > 0) counts += ", " + std::to_string(file.known) + " known already";
    if (file.removed > 0) counts += ", " + std::to_string(file.removed) + " removed";
    if (file.skipped > 0) counts += ", " + std::to_string(file.skipped) + " skipped";
    columns.add({std::filesystem::path(file.name).filename().string(), file.format, counts});
  }
  columns.flush();
}

void write_tsv(const ImportReport& imported, Output& out) {
  for (const ImportedFile& file : imported.files) {
    out << Field{file.name} << '\t' << file.format << '\t' << file.unit;
    for (const std::uint64_t count : {file.added, file.known, file.removed, file.skipped}) {
      out << '\t' << std::to_string(count);
    }
    out << '\n';
  }
}

void write_json(const ImportReport& imported, Output& out) {
  JsonLines lines(out);
  for (const ImportedFile& file : imported.files) {
    lines.add(Json::object({{"file", file.name},
                            {"format", file.format},
                            {"unit", file.unit},
                            {"added", file.added},
                            {"known", file.known},
                            {"removed", file.removed},
                            {"skipped", file.skipped}}));
  }
  lines.finish();
}

void run_import(const Arguments& arguments, Output& out) {
  const ImportReport imported = import_with_progress(arguments);
  for (const std::string& warning : imported.warnings) report("warning: " + warning);
  switch (arguments.style) {
    case Style::kPeople:
      return write_summary(imported, out);
    case Style::kTsv:
      return write_tsv(imported, out);
    case Style::kJson:
      return write_json(imported, out);
  }
}

}  // namespace

Command import_command() {
  return {
      .name = "import",
      .summary = "Create or extend a knowledge base from files",
      .details =
          "Each file's format is found from its content, and their order does not matter.\n"
          "After an error the knowledge base is as it was.\n"
          "A TSV row is file, format, unit, added, known, removed, skipped.",
      .operands = {{"KB", "The knowledge base, which is made if need be"},
                   {"FILE", "A file, or - for standard input", Times::kAtLeastOnce}},
      .options =
          {
              {"--language", "CODE", "The ISO 639 code of the language, where the files name none"},
              {"--target-language", "CODE", "The other language of a bilingual dictionary"},
              {"--encoding", "NAME",
               "The code page of files that are not Unicode and declare none"},
              {"--format", "NAME", "The format of the files, where their content leaves it open"},
              {"--delimiter", "CHAR", "What parts the cells of a table: a character, or tab"},
              {"--form-column", "HEADER", "The column of a table that has the forms"},
              {"--lemma-column", "HEADER", "The column of a table that has the lemmas"},
              {"--replace", "", "Let a file take the place of the earlier one of its name"},
              {"--lenient", "", "Skip bad rows and keep ill-formed analyses, with warnings"},
          },
      .example =
          "lexkb import ro.lkb examples/romanian/*.graalan\n"
          "lexkb import ro.lkb words.tsv --language ron",
      .run = run_import,
  };
}

}  // namespace lexkb::cli
