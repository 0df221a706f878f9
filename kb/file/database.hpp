// A connection to SQLite. It keeps its statements prepared, and reports faults as lexkb::Error.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "kb/text/enum_names.hpp"
#include "kb/text/strings.hpp"

namespace SQLite {  // NOLINT(readability-identifier-naming): SQLiteCpp's name
class Database;
class Statement;
}  // namespace SQLite

namespace lexkb {

using RowId = std::int64_t;

/// A value for a `?`. It only refers to text and bytes, which must outlive the call.
struct Parameter {
  // NOLINTBEGIN(google-explicit-constructor): arguments are written as plain values
  Parameter(std::nullopt_t /*null*/) {}
  Parameter(std::integral auto number) : value(static_cast<std::int64_t>(number)) {}
  Parameter(const char* text) : value(std::string_view(text)) {}
  Parameter(std::string_view text) : value(text) {}
  Parameter(const std::string& text) : value(&text) {}
  Parameter(std::span<const std::byte> bytes) : value(bytes) {}
  template <class T>
  Parameter(const std::optional<T>& maybe) : Parameter(maybe ? Parameter(*maybe) : std::nullopt) {}
  // NOLINTEND(google-explicit-constructor)

  std::variant<std::monostate, std::int64_t, std::string_view, const std::string*,
               std::span<const std::byte>>
      value;
};

using Parameters = std::initializer_list<Parameter>;

inline Parameter null_if_empty(std::string_view text) {
  return text.empty() ? Parameter(std::nullopt) : Parameter(text);
}

class Database;

/// The answer to a query, a row at a time. NULL reads as 0 or as empty text.
class Rows {
 public:
  Rows(const Database& database, SQLite::Statement& statement)
      : database_(database), statement_(statement) {}
  Rows(const Rows&) = delete;
  Rows& operator=(const Rows&) = delete;
  ~Rows();

  bool next();

  [[nodiscard]] bool is_null(int column) const;
  [[nodiscard]] std::int64_t number(int column) const;
  [[nodiscard]] bool flag(int column) const { return number(column) != 0; }
  [[nodiscard]] std::string text(int column) const { return std::string(view(column)); }

  /// Valid until the next row.
  [[nodiscard]] std::string_view view(int column) const;

  /// The row, to be inserted elsewhere before the next one is read.
  [[nodiscard]] std::vector<Parameter> cells() const;

  template <class Enum, std::size_t N>
  [[nodiscard]] Enum choice(int column, const EnumNames<Enum, N>& names) const {
    const std::optional<Enum> value = names.find(view(column));
    if (!value) fail_unknown(view(column));
    return *value;
  }

 private:
  [[noreturn]] void fail_unknown(std::string_view word) const;

  const Database& database_;
  SQLite::Statement& statement_;
};

/// Not for two threads at once. Triggers, views and foreign keys are off: they serve other clients.
class Database {
 public:
  enum class Mode : std::uint8_t { kRead, kWrite, kCreate };

  /// Messages call the file `name`, if that is given.
  Database(const std::filesystem::path& path, Mode mode, const std::string& name = "");
  explicit Database(std::span<const std::byte> image);

  /// An empty one in memory.
  Database();

  /// A private copy in memory, which may be written. `original` must be in a transaction.
  struct CopyOf {
    Database& original;
  };
  explicit Database(CopyOf copy);

  Database(const Database&) = delete;
  Database& operator=(const Database&) = delete;
  ~Database();

  /// The file's name, for messages.
  [[nodiscard]] const std::string& name() const { return name_; }

  /// One statement cannot be run again while its Rows live.
  Rows query(std::string_view sql, Parameters parameters = {});
  void run(std::string_view sql, Parameters parameters = {});
  RowId insert(std::string_view sql, Parameters parameters) { return insert_row(sql, parameters); }
  RowId insert_row(std::string_view sql, std::span<const Parameter> parameters);

  /// Inserts whole rows, many to a statement, which takes half the time of one by one.
  void insert_rows(std::string_view table, std::size_t columns, std::span<const Parameter> cells);

  /// The first column of the first row, unless there is none or it is NULL.
  std::optional<std::int64_t> number(std::string_view sql, Parameters parameters = {});
  std::optional<std::string> text(std::string_view sql, Parameters parameters = {});

  /// The first column of every row.
  std::vector<std::int64_t> numbers(std::string_view sql, Parameters parameters = {});
  std::vector<std::string> texts(std::string_view sql, Parameters parameters = {});

  void run_script(const std::string& sql);

  /// With views on, since ALTER TABLE has to read those that it rewrites.
  void alter_schema(const std::string& sql);

  /// Whether the file was removed, or another took its name, since it was opened.
  bool has_moved();

  /// The file's first bytes, read without SQLite's recovering or checkpointing anything.
  std::string peek(std::size_t size);

  /// Reads a blob straight into `bytes`, which has its size, sparing SQLite a copy of its own.
  void read_blob(const char* table, const char* column, RowId row, std::span<std::byte> bytes);

  [[noreturn]] void fail_damaged(std::string_view cause) const;

 private:
  friend class Rows;
  friend class Transaction;

  void configure();
  SQLite::Statement& prepare(std::string_view sql);
  Rows start(std::string_view sql, std::span<const Parameter> parameters, bool copy_text);
  [[noreturn]] void fail_with(int code, std::string_view message) const;

  std::string name_;
  std::unique_ptr<SQLite::Database> connection_;
  StringMap<std::unique_ptr<SQLite::Statement>> statements_;
};

/// Rolls back unless it was committed.
class Transaction {
 public:
  enum class Kind : std::uint8_t { kRead, kWrite };

  /// A writer waits a few seconds for another one, and then throws Error.
  Transaction(Database& database, Kind kind);
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;
  ~Transaction();

  void commit();

 private:
  Database& database_;
  bool has_writes_to_undo_;
};

}  // namespace lexkb
