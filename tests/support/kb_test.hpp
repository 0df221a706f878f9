// What most tests need: a scratch folder, a knowledge base in it, and another SQL client.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "lexkb/analyzer.hpp"
#include "lexkb/import.hpp"

namespace lexkb {

using Path = std::filesystem::path;
using Paths = std::vector<Path>;
using Strings = std::vector<std::string>;
using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::UnorderedElementsAre;

Path source_path(const Path& relative);
Paths french_sections();
Paths romanian_sections();

std::string read_file(const Path& path);
std::string replaced(std::string text, std::string_view from, std::string_view to);
Strings sorted_lines(const std::string& text);

/// "form lemma tree" for each.
Strings texts_of(const std::vector<Analysis>& analyses);

/// The message of the Error that `work` throws, or "no error".
template <class Work>
std::string error_of(Work work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

/// Runs statements as a stock client would. Returns the rows, with "|" between their cells.
Strings run_sql(const Path& database, const std::string& statements);

/// Every analysis as `export --format tsv` has it, sorted.
Strings content_of(const Path& kb);

class KbTest : public testing::Test {
 protected:
  KbTest();
  ~KbTest() override;

  Path write(const std::string& name, std::string_view content) const;
  ImportReport import(const Paths& files, const ImportOptions& options = {}) const {
    return import_files(kb_path, files, options);
  }

  /// Imports rows of form, lemma and tree, as Romanian.
  ImportReport import_tsv(std::string_view rows, ImportOptions options = {}) const;

  /// The message for an import that must fail and change nothing.
  std::string refusal(const Paths& files, const ImportOptions& options = {}) const;

  KnowledgeBase open() const { return KnowledgeBase::open(kb_path); }
  Strings lookup(std::string_view word) const { return texts_of(Analyzer(open()).lookup(word)); }
  Strings forms_of(std::string_view lemma) const;
  Strings sql(const std::string& statements) const { return run_sql(kb_path, statements); }
  Strings content() const { return content_of(kb_path); }

  /// Exports the sections and imports them into a new knowledge base, whose path it returns.
  Path through_xml() const;

  const Path folder;
  const Path kb_path = folder / "test.lkb";
};

}  // namespace lexkb
