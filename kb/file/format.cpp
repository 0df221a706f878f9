#include "kb/file/format.hpp"

#include <algorithm>

#include "kb/records/shape.hpp"
#include "schema/migrations.hpp"
#include "schema/scripts.hpp"

namespace lexkb {
namespace {

void require_ours(const Database& database, std::int64_t application_id, std::int64_t version,
                  Migrations migrations) {
  if (application_id != kApplicationId) {
    fail(database.name(), ": is an SQLite database of another program, not a lexkb knowledge base");
  }
  if (version > newest_version(migrations)) {
    fail(database.name(), ": has format version ", version, ", but this lexkb reads up to version ",
         newest_version(migrations), "; use a newer lexkb");
  }
  if (version < 1) database.fail_damaged(concat("its format version is ", version));
}

std::int64_t big_endian(std::string_view bytes) {
  std::int64_t number = 0;
  for (const char byte : bytes) number = number * 256 + static_cast<unsigned char>(byte);
  return number;
}

std::string for_row(std::string_view body, std::string_view row) {
  std::string text(body);
  for (std::size_t at = 0; (at = text.find("ROW.", at)) != std::string::npos;)
    text.replace(at, 3, row);
  return text;
}

struct WatchBlock {
  std::string_view timing;
  std::vector<std::string_view> tables;
  std::string body;
};

std::vector<WatchBlock> watch_blocks(Layout layout) {
  std::vector<WatchBlock> blocks;
  for (const std::string_view line :
       split(layout == Layout::kWorking ? schema::kWatch : schema::kGuard, '\n')) {
    if (line.starts_with("-- BEFORE ") || line.starts_with("-- AFTER ") ||
        line.starts_with("-- INSTEAD ")) {
      const std::vector<std::string_view> words = split(line, ' ');
      blocks.push_back({words[1], {words.begin() + 2, words.end()}, ""});
    } else if (!line.empty() && !line.starts_with("--")) {
      blocks.back().body += concat("  ", line, '\n');
    }
  }
  return blocks;
}

}  // namespace

Migrations released_migrations() { return migration_scripts::kAll; }

void refuse_foreign_header(Database& database, Migrations migrations) {
  const std::string header = database.peek(100);
  // A killed first import may leave zeros, which its journal will take away.
  if (std::ranges::count(header, '\0') == std::ssize(header)) return;
  if (!header.starts_with("SQLite format 3"))
    fail(database.name(), ": is not a lexkb knowledge base");
  require_ours(database, big_endian(header.substr(68, 4)), big_endian(header.substr(60, 4)),
               migrations);
}

std::uint64_t size_by_header(Database& database) {
  const std::string header = database.peek(100);
  const std::int64_t page_size = big_endian(header.substr(16, 2));
  return static_cast<std::uint64_t>((page_size == 1 ? 65'536 : page_size) *
                                    big_endian(header.substr(28, 4)));
}

bool is_blank(Database& database, Migrations migrations) {
  const std::int64_t application_id = database.number("PRAGMA application_id").value_or(0);
  if (application_id == 0 && !database.number("SELECT 1 FROM sqlite_schema")) return true;
  require_ours(database, application_id, database.number("PRAGMA user_version").value_or(0),
               migrations);
  return false;
}

void create_schema(Database& database, Layout layout, Migrations migrations) {
  database.run_script(concat("PRAGMA application_id = ", kApplicationId, "; PRAGMA user_version = ",
                             newest_version(migrations), ";", schema::kCore,
                             layout == Layout::kWorking ? schema::kLexicon : schema::kPacked));
  if (layout == Layout::kPacked) return;
  database.run_script(concat(schema::kRecords, schema::kSounds, schema::kTransformed));
  for (const SectionShape& section : section_shapes()) database.run_script(section.schema());
}

std::vector<std::string> shared_tables() {
  constexpr std::string_view kOpening = "CREATE TABLE ";
  std::vector<std::string> tables;
  for (const std::string_view line : split(schema::kCore, '\n')) {
    if (line.starts_with(kOpening)) tables.emplace_back(split(line, ' ')[2]);
  }
  return tables;
}

bool is_watched(Database& database, Layout layout) {
  std::int64_t expected = 0;
  for (const WatchBlock& block : watch_blocks(layout)) expected += 3 * std::ssize(block.tables);
  return expected == database.number(
                         "SELECT count(*) FROM sqlite_schema "
                         "WHERE type = 'trigger' AND name GLOB 'lexkb_*'");
}

void watch(Database& database, Layout layout) {
  for (const WatchBlock& block : watch_blocks(layout)) {
    const std::string added = for_row(block.body, "NEW");
    const std::string removed = for_row(block.body, "OLD");
    const std::string changed = added == removed ? added : removed + added;
    for (const std::string_view table : block.tables) {
      for (const auto& [event, body] :
           {std::pair{"INSERT", added}, {"UPDATE", changed}, {"DELETE", removed}}) {
        database.run_script(
            concat("CREATE TRIGGER IF NOT EXISTS ",
                   ascii_lower(concat("lexkb_", block.timing, '_', event, '_', table)), ' ',
                   block.timing, block.timing == "INSTEAD" ? " OF " : " ", event, " ON ", table,
                   " BEGIN\n", body, "END"));
      }
    }
  }
}

void unwatch(Database& database) {
  database.run_script(
      join(database.texts("SELECT format('DROP TRIGGER \"%w\"', name) FROM sqlite_schema "
                          "WHERE type = 'trigger' AND name GLOB 'lexkb_*'"),
           ";"));
}

}  // namespace lexkb
