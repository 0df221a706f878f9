#include "tests/support/kb_test.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>

#include <sqlite3.h>

#include "kb/text/strings.hpp"
#include "lexkb/export.hpp"

namespace lexkb {
namespace {

Paths sections_in(const Path& folder) {
  return {folder / "lexicon.xml", folder / "configurator.xml", folder / "rules.xml"};
}

Path new_folder(const Path& parent) {
  std::string pattern = parent / "lexkb-test-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make " + pattern);
  return pattern;
}

}  // namespace

Path source_path(const Path& relative) { return LEXKB_SOURCE_DIR / relative; }
Paths french_sections() { return sections_in(source_path("tests/data/french")); }
Paths romanian_sections() {
  const Path folder = source_path("examples/romanian");
  return {folder / "lexicon.graalan", folder / "morphology.graalan", folder / "inflection.graalan"};
}

std::string read_file(const Path& path) {
  std::ostringstream content;
  content << std::ifstream(path, std::ios::binary).rdbuf();
  return content.str();
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  EXPECT_THAT(text, HasSubstr(std::string(from)));
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size()) {
    text.replace(at, from.size(), to);
  }
  return text;
}

Strings sorted_lines(const std::string& text) {
  Strings lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) lines.push_back(line);
  std::ranges::sort(lines);
  return lines;
}

Strings texts_of(const std::vector<Analysis>& analyses) {
  Strings texts;
  for (const Analysis& each : analyses) {
    texts.push_back(concat(each.form.to_string(), ' ', each.lemma, ' ', each.features.text()));
  }
  return texts;
}

Strings run_sql(const Path& database, const std::string& statements) {
  sqlite3* handle = nullptr;
  sqlite3_open(database.c_str(), &handle);
  const std::unique_ptr<sqlite3, decltype(&sqlite3_close)> owner(handle, sqlite3_close);
  const auto add_row = [](void* rows, int size, char** cells, char** /*names*/) {
    Strings row;
    for (int i = 0; i < size; ++i) row.emplace_back(cells[i] == nullptr ? "" : cells[i]);
    static_cast<Strings*>(rows)->push_back(join(row, "|"));
    return 0;
  };
  Strings rows;
  if (sqlite3_exec(handle, statements.c_str(), add_row, &rows, nullptr) != SQLITE_OK) {
    throw Error(sqlite3_errmsg(handle));
  }
  return rows;
}

Strings content_of(const Path& kb) {
  std::ostringstream out;
  export_analyses(KnowledgeBase::open(kb), "tsv", out);
  return sorted_lines(out.str());
}

KbTest::KbTest() : folder(new_folder(std::filesystem::temp_directory_path())) {}

KbTest::~KbTest() { std::filesystem::remove_all(folder); }

Path KbTest::write(const std::string& name, std::string_view content) const {
  std::ofstream(folder / name, std::ios::binary) << content;
  return folder / name;
}

ImportReport KbTest::import_tsv(std::string_view rows, ImportOptions options) const {
  options.language = "ron";
  return import({write("rows.tsv", rows)}, options);
}

std::string KbTest::refusal(const Paths& files, const ImportOptions& options) const {
  const bool existed = std::filesystem::exists(kb_path);
  const std::string before = read_file(kb_path);
  std::string message = error_of([&] { import(files, options); });
  EXPECT_EQ(std::filesystem::exists(kb_path), existed);
  EXPECT_TRUE(read_file(kb_path) == before) << "the file changed, after: " << message;
  return message;
}

Strings KbTest::forms_of(std::string_view lemma) const {
  const Analyzer analyzer(open());
  Strings forms;
  for (const Analysis& each : analyzer.inflect(lemma)) forms.push_back(each.form.to_string());
  return forms;
}

Path KbTest::through_xml() const {
  const Path out = new_folder(folder);
  import_files(out / "copy.lkb", export_sections(open(), out));
  return out / "copy.lkb";
}

}  // namespace lexkb
