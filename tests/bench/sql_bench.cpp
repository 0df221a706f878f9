// A scan with avt_matches beside the same scan with LIKE, and the speed of full-text indexing.
#include <memory>

#include <sqlite3.h>

#include "lexkb/import.hpp"
#include "lexkb/sqlite.h"
#include "tests/bench/measure.hpp"
#include "tests/support/scratch_folder.hpp"

namespace lexkb {
namespace {

using Path = std::filesystem::path;

constexpr int kRounds = 7;

class Connection {
 public:
  explicit Connection(const Path& file) {
    sqlite3* opened = nullptr;
    const int status = sqlite3_open(file.c_str(), &opened);
    handle_.reset(opened);
    if (status != SQLITE_OK || lexkb_register_sqlite(opened) != SQLITE_OK)
      fail(sqlite3_errmsg(opened));
  }

  /// The first cell of the last row, if there is one.
  std::string run(const std::string& statements) {
    std::string answer;
    const auto keep = [](void* target, int /*size*/, char** cells, char** /*names*/) {
      *static_cast<std::string*>(target) = cells[0];
      return 0;
    };
    if (sqlite3_exec(handle_.get(), statements.c_str(), keep, &answer, nullptr) != SQLITE_OK)
      fail(sqlite3_errmsg(handle_.get()));
    return answer;
  }

 private:
  std::unique_ptr<sqlite3, decltype(&sqlite3_close)> handle_{nullptr, sqlite3_close};
};

void compare_scans(const Path& kb) {
  const std::string scan = "SELECT count(*) FROM forms WHERE ";
  std::string by_tree;
  std::string by_text;
  // A new connection each time, so that filling the cache of trees is counted.
  const std::vector<double> best =
      race(kRounds,
           {[&] { by_tree = Connection(kb).run(scan + "avt_matches(features, '[case: dative]')"); },
            [&] { by_text = Connection(kb).run(scan + "features LIKE '%dative%'"); }});
  if (by_tree != by_text) fail("avt_matches finds ", by_tree, " forms, and LIKE ", by_text);
  report("scan for " + by_tree + " datives: avt_matches", best[0] * 1e3, "ms");
  report("  LIKE", best[1] * 1e3, "ms");
  report("  avt_matches / LIKE", best[0] / best[1], "times");
}

void compare_indexing(const Path& kb, const std::vector<std::string>& words) {
  std::string text;
  for (const std::string& word : words) text += word + ' ';
  const std::unique_ptr<char, decltype(&sqlite3_free)> literal(sqlite3_mprintf("%Q", text.c_str()),
                                                               sqlite3_free);
  Connection connection(":memory:");
  connection.run(concat("CREATE VIRTUAL TABLE lemmas USING fts5(body, tokenize = \"lexkb '",
                        kb.string(), "'\"); CREATE VIRTUAL TABLE plain USING fts5(body)"));
  const auto indexing = [&](const char* table) {
    return [&, table] {
      connection.run(concat("INSERT INTO ", table, " VALUES (", literal.get(), ")"));
    };
  };
  const std::vector<double> best = race(kRounds, {indexing("lemmas"), indexing("plain")});
  const double scale = 1e9 / static_cast<double>(words.size());
  report("full-text indexing: lexkb", best[0] * scale, "ns a word");
  report("  unicode61", best[1] * scale, "ns a word");
}

void bench(const Path& data) {
  const ScratchFolder folder;
  const Path sections = data / "romanian-lkb";
  import_files(folder / "ro.lkb",
               {sections / "configurator.xml", sections / "rules.xml", sections / "lexicon.xml"});
  compare_scans(folder / "ro.lkb");
  compare_indexing(folder / "ro.lkb", running_text(data / "ud/ro_rrt-ud-dev.conllu"));
}

}  // namespace
}  // namespace lexkb

int main(int argc, char** argv) { return lexkb::bench_main(argc, argv, lexkb::bench); }
