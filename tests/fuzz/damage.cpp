#include "tests/fuzz/damage.hpp"

#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Statement.h>
#include <sqlite3.h>

#include "kb/text/strings.hpp"
#include "lexkb/editor.hpp"
#include "tests/fuzz/exercise.hpp"

namespace lexkb::fuzz {
namespace {

std::size_t number_in(std::string_view bytes) {
  std::size_t number = 0;
  for (const char byte : bytes) number = number * 256 + static_cast<unsigned char>(byte);
  return number;
}

std::string patched(std::string bytes, std::string_view changes) {
  for (; changes.size() >= 4; changes.remove_prefix(4))
    bytes[number_in(changes.substr(0, 3)) % bytes.size()] = changes[3];
  if (changes.size() == 3) bytes.resize(number_in(changes) % bytes.size());
  return bytes;
}

std::string chosen_name(SQLite::Database& database, const std::string& query, char choice) {
  std::vector<std::string> names;
  for (SQLite::Statement rows(database, query); rows.executeStep();)
    names.push_back(rows.getColumn(0));
  return names[number_in({&choice, 1}) % names.size()];
}

void change_row(SQLite::Database& database, std::string_view change) {
  const std::string table = chosen_name(
      database, "SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY 1", change[0]);
  const std::string columns = concat("SELECT name FROM pragma_table_info('", table, "')");
  const std::string column = chosen_name(database, columns, change[1]);
  const std::string key = chosen_name(database, columns, 0);
  const std::string value(change.substr(3));
  SQLite::Statement statement(
      database,
      concat(value.empty() ? "DELETE FROM " : "UPDATE OR REPLACE ", table,
             value.empty() ? "" : concat(" SET \"", column, "\" = nullif(?, '-')"), " WHERE ", key,
             " = (SELECT ", key, " FROM ", table, " LIMIT 1 OFFSET ",
             number_in(change.substr(2, 1)), " % (SELECT max(count(*), 1) FROM ", table, "))"));
  if (!value.empty()) statement.bind(1, value);
  statement.tryExecuteStep();
}

/// The last byte chooses what is done with the damaged file.
void use(const std::filesystem::path& path, std::string_view input) {
  const std::size_t question = number_in(input.substr(input.size() - 1)) % (kQuestions + 1);
  unless_refused([&] {
    if (question < kQuestions) return ask(KnowledgeBase::open(path), question);
    Editor editor(path);
    unless_refused([&] { editor.add_like("foaie", "ploaie"); });
    editor.commit();
  });
}

}  // namespace

void damage_file(std::string_view input) {
  if (input.size() < 2) return;
  const std::string& image = input[0] % 2 == 0 ? working_image() : packed_image();
  use(scratch_file("damaged.lkb", patched(image, input.substr(1, input.size() - 2))), input);
}

void damage_index(std::string_view input) {
  const std::filesystem::path path = scratch_file("damaged.lkb", packed_image());
  {
    SQLite::Database database(path.string(), SQLite::OPEN_READWRITE);
    sqlite3_db_config(database.getHandle(), SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, nullptr);
    const std::string bytes =
        patched(database.execAndGet("SELECT bytes FROM lookup_index").getString(), input);
    SQLite::Statement update(database, "UPDATE lookup_index SET bytes = ?");
    update.bind(1, bytes.data(), static_cast<int>(bytes.size()));
    update.exec();
  }
  unless_refused(
      [&] { ask(KnowledgeBase::open(path), number_in(input.substr(0, 1)) % kIndexQuestions); });
}

void damage_rows(std::string_view input) {
  if (input.size() < 2) return;
  const bool is_packed = input[0] % 4 == 3;
  const std::filesystem::path path =
      scratch_file("damaged.lkb", is_packed ? packed_image() : working_image());
  {
    SQLite::Database database(path.string(), SQLite::OPEN_READWRITE);
    sqlite3_db_config(database.getHandle(), SQLITE_DBCONFIG_ENABLE_TRIGGER,
                      input[0] % 4 < 2 ? 1 : 0, nullptr);
    database.exec("PRAGMA ignore_check_constraints = ON; PRAGMA synchronous = OFF");
    for (const std::string_view change : split(input.substr(1, input.size() - 2), '\n')) {
      if (change.size() >= 3) change_row(database, change);
    }
  }
  use(path, input);
}

}  // namespace lexkb::fuzz
