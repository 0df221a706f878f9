// An app's own connection. test_sqlite_extension.py covers what the functions answer.
#include <sqlite3.h>

#include "lexkb/sqlite.h"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

class SqliteRegistration : public KbTest {
 protected:
  SqliteRegistration() { sqlite3_open(":memory:", &connection); }
  ~SqliteRegistration() override { EXPECT_EQ(sqlite3_close(connection), SQLITE_OK); }

  /// The first cell of each row, and then the error if there is one.
  Strings answers(const std::string& statements) const {
    Strings cells;
    const auto keep = [](void* target, int /*size*/, char** row, char** /*names*/) {
      static_cast<Strings*>(target)->emplace_back(row[0]);
      return 0;
    };
    if (sqlite3_exec(connection, statements.c_str(), keep, &cells, nullptr) != SQLITE_OK)
      cells.emplace_back(sqlite3_errmsg(connection));
    return cells;
  }

  sqlite3* connection = nullptr;
};

TEST_F(SqliteRegistration, GivesFunctionsTablesAndTheTokenizer) {
  import_tsv("țării\tțară\t[case: dative]\nțările\tțară\t[case: nominative]\n");
  EXPECT_THAT(answers("SELECT avt_count('true')"), ElementsAre(HasSubstr("no such function")));
  ASSERT_EQ(lexkb_register_sqlite(connection), SQLITE_OK);
  EXPECT_THAT(answers("SELECT avt_count('[a: x, y]')"), ElementsAre("2"));
  EXPECT_THAT(answers("SELECT ec FROM avt_ecs('[a: x, y]')"), ElementsAre("[a: x]", "[a: y]"));
  EXPECT_THAT(
      answers("CREATE VIRTUAL TABLE t USING fts5(body, tokenize = \"lexkb '" + kb_path.string() +
              "'\"); INSERT INTO t VALUES ('Țările de Jos');"
              "SELECT highlight(t, 0, '<', '>') FROM t('țării')"),
      ElementsAre("<Țările> de Jos"));
}

TEST_F(SqliteRegistration, MayBeRepeated) {
  for (int round = 0; round < 2; ++round) {
    ASSERT_EQ(lexkb_register_sqlite(connection), SQLITE_OK);
    EXPECT_THAT(answers("SELECT avt_count(path) FROM avt_paths('[a: x]')"), ElementsAre("1"));
  }
}

TEST_F(SqliteRegistration, RefusesNoConnection) {
  EXPECT_EQ(lexkb_register_sqlite(nullptr), SQLITE_MISUSE);
}

}  // namespace
}  // namespace lexkb
