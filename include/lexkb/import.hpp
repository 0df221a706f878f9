// Files in. These functions are in the library lexkb::importers.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/error.hpp"

namespace lexkb {

struct ImportProgress {
  std::string_view file;   ///< Empty for work on the knowledge base as a whole.
  std::string_view stage;  ///< "reading", "storing", "indexing".
  double fraction = 0;     ///< Of this stage, from 0 to 1.
};

struct ImportOptions {
  /// An ISO 639 code, for a new knowledge base whose files name no language.
  std::string language = {};

  /// The other language of a bilingual dictionary whose name does not give it.
  std::string target_language = {};

  /// The code page of files that are not Unicode and declare none, such as "windows-1250".
  std::string encoding = {};

  /// The format of all the files, such as "csv" or "unimorph", where the content leaves it open.
  std::string format = {};

  /// What parts the cells of a table. By default a tab, comma, semicolon or bar, as the file shows.
  char delimiter = '\0';

  /// The headers of a table's form and lemma columns, if they are not the usual English ones.
  std::string form_column = {};
  std::string lemma_column = {};

  /// A file takes the place of its earlier version, and its rules, configurator and
  /// labels that of stored ones that differ. Otherwise such a difference is an error.
  bool replace = false;

  /// Skips bad rows, and stores analyses that do not fit the configurator, with warnings.
  bool lenient = false;

  /// Called now and then on the importing thread. To cancel the import, throw from it.
  std::function<void(const ImportProgress&)> progress = {};
};

/// What became of one file.
struct ImportedFile {
  std::string name;
  std::string format;
  std::string unit;  ///< What the figures count: "entries", "rules", …
  std::uint64_t added = 0;
  std::uint64_t known = 0;    ///< In the knowledge base already.
  std::uint64_t removed = 0;  ///< By `replace`.
  std::uint64_t skipped = 0;  ///< Rows left out; the warnings say why.
};

struct ImportReport {
  std::vector<ImportedFile> files;
  std::vector<std::string> warnings;
};

/// Creates or extends a knowledge base. Each file's format is found from its content, their order
/// does not matter, and "-" is standard input. All or nothing: after an Error, which names the
/// file, the line and the cause, the knowledge base is as it was.
LEXKB_API ImportReport import_files(const std::filesystem::path& kb,
                                    const std::vector<std::filesystem::path>& files,
                                    const ImportOptions& options = {});

/// Turns GRAALAN text into XML sections in a folder, which is made if need be, and returns their
/// paths. An Error shows the file, the line and the column, through any macro.
LEXKB_API std::vector<std::filesystem::path> compile_files(
    const std::vector<std::filesystem::path>& files, const std::filesystem::path& folder,
    const std::string& encoding = {});

}  // namespace lexkb
