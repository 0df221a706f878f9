#include "kb/file/database.hpp"

#include <system_error>

#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Statement.h>
#include <sqlite3.h>

namespace lexkb {
namespace {

constexpr int kBusyMilliseconds = 5'000;

void bind(SQLite::Statement& statement, int index, const Parameter& parameter, bool copy_text) {
  if (const auto* number = std::get_if<std::int64_t>(&parameter.value)) {
    statement.bind(index, *number);
  } else if (const auto* text = std::get_if<std::string_view>(&parameter.value)) {
    statement.bind(index, std::string(*text));
  } else if (const auto* string = std::get_if<const std::string*>(&parameter.value)) {
    copy_text ? statement.bind(index, **string) : statement.bindNoCopy(index, **string);
  } else if (const auto* bytes = std::get_if<std::span<const std::byte>>(&parameter.value)) {
    statement.bindNoCopy(index, bytes->data(), static_cast<int>(bytes->size()));
  } else {
    statement.bind(index);
  }
}

bool file_has_moved(const SQLite::Database& connection) {
  int moved = 0;
  sqlite3_file_control(connection.getHandle(), "main", SQLITE_FCNTL_HAS_MOVED, &moved);
  return moved != 0;
}

void require_openable(const std::filesystem::path& path, Database::Mode mode) {
  std::error_code error;
  const std::filesystem::file_status status = std::filesystem::status(path, error);
  if (std::filesystem::is_directory(status))
    fail(path.string(), ": is a folder, not a knowledge base");
  if (std::filesystem::is_other(status)) fail(path.string(), ": is not an ordinary file");
  if (error && mode != Database::Mode::kCreate) fail(path.string(), ": ", error.message());
}

}  // namespace

Rows::~Rows() { statement_.tryReset(); }

bool Rows::next() {
  const int code = statement_.tryExecuteStep();
  if (code != SQLITE_ROW && code != SQLITE_DONE)
    database_.fail_with(code, statement_.getErrorMsg());
  return code == SQLITE_ROW;
}

bool Rows::is_null(int column) const { return statement_.isColumnNull(column); }
std::int64_t Rows::number(int column) const { return statement_.getColumn(column).getInt64(); }

std::string_view Rows::view(int column) const {
  const SQLite::Column value = statement_.getColumn(column);
  const char* text = value.getText();
  return {text, static_cast<std::size_t>(value.getBytes())};
}

std::vector<Parameter> Rows::cells() const {
  std::vector<Parameter> row;
  for (int i = 0; i < statement_.getColumnCount(); ++i) {
    const bool is_number = statement_.getColumn(i).isInteger();
    row.push_back(is_null(i)  ? Parameter(std::nullopt)
                  : is_number ? Parameter(number(i))
                              : Parameter(view(i)));
  }
  return row;
}

void Rows::fail_unknown(std::string_view word) const {
  database_.fail_damaged(concat(quote(word), " is not a value that its column allows"));
}

Database::Database(const std::filesystem::path& path, Mode mode, const std::string& name)
    : name_(name.empty() ? path.string() : name) {
  require_openable(path, mode);
  // Even a reader asks for writing, to roll back a killed writer's journal where it may.
  const int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX |
                    (mode == Mode::kCreate ? SQLITE_OPEN_CREATE : 0);
  try {
    // "./" keeps SQLite from taking a name for a URI or for ":memory:".
    connection_ = std::make_unique<SQLite::Database>((std::filesystem::path(".") / path).string(),
                                                     flags, kBusyMilliseconds);
  } catch (const SQLite::Exception& error) {
    fail_with(error.getErrorCode(), error.what());
  }
  configure();
  if (mode == Mode::kRead) run_script("PRAGMA query_only = ON");
}

Database::Database()
    : name_("(buffer)"),
      connection_(std::make_unique<SQLite::Database>(":memory:",
                                                     SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX)) {
  configure();
}

Database::Database(std::span<const std::byte> image) : Database() {
  if (image.empty()) fail_in(name_, "is empty");
  // SQLite does not write to an image that is marked read-only.
  auto* bytes = reinterpret_cast<unsigned char*>(const_cast<std::byte*>(image.data()));
  const auto size = static_cast<sqlite3_int64>(image.size());
  const int code = sqlite3_deserialize(connection_->getHandle(), "main", bytes, size, size,
                                       SQLITE_DESERIALIZE_READONLY);
  if (code != SQLITE_OK) fail_with(code, sqlite3_errstr(code));
}

Database::Database(CopyOf copy)
    : name_(copy.original.name_),
      connection_(std::make_unique<SQLite::Database>(":memory:",
                                                     SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX)) {
  try {
    SQLite::Backup(*connection_, *copy.original.connection_).executeStep();
  } catch (const SQLite::Exception& error) {
    fail_with(error.getErrorCode(), error.what());
  }
  configure();
}

Database::~Database() = default;

void Database::configure() {
  for (const int feature : {SQLITE_DBCONFIG_ENABLE_TRIGGER, SQLITE_DBCONFIG_ENABLE_VIEW,
                            SQLITE_DBCONFIG_ENABLE_FKEY, SQLITE_DBCONFIG_TRUSTED_SCHEMA}) {
    sqlite3_db_config(connection_->getHandle(), feature, 0, nullptr);
  }
}

SQLite::Statement& Database::prepare(std::string_view sql) {
  auto found = statements_.find(sql);
  if (found == statements_.end()) {
    found = statements_
                .emplace(sql, std::make_unique<SQLite::Statement>(*connection_, std::string(sql)))
                .first;
  }
  return *found->second;
}

Rows Database::start(std::string_view sql, std::span<const Parameter> parameters, bool copy_text) {
  try {
    SQLite::Statement& statement = prepare(sql);
    int index = 0;
    for (const Parameter& parameter : parameters) bind(statement, ++index, parameter, copy_text);
    return {*this, statement};
  } catch (const SQLite::Exception& error) {
    fail_with(error.getErrorCode(), error.what());
  }
}

Rows Database::query(std::string_view sql, Parameters parameters) {
  return start(sql, parameters, true);
}

void Database::run(std::string_view sql, Parameters parameters) {
  start(sql, parameters, false).next();
}

void Database::insert_rows(std::string_view table, std::size_t columns,
                           std::span<const Parameter> cells) {
  constexpr std::size_t kMostRows = 24;
  std::string row = "(?";
  for (std::size_t i = 1; i < columns; ++i) row += ",?";
  row += ')';
  while (!cells.empty()) {
    const std::size_t rows = std::min(kMostRows, cells.size() / columns);
    // OR FAIL spares a journal for each statement; after a fault the whole transaction goes anyway.
    std::string sql = concat("INSERT OR FAIL INTO ", table, " VALUES ", row);
    for (std::size_t i = 1; i < rows; ++i) (sql += ',') += row;
    start(sql, cells.first(rows * columns), false).next();
    cells = cells.subspan(rows * columns);
  }
}

RowId Database::insert_row(std::string_view sql, std::span<const Parameter> parameters) {
  start(sql, parameters, false).next();
  return connection_->getLastInsertRowid();
}

std::optional<std::int64_t> Database::number(std::string_view sql, Parameters parameters) {
  Rows rows = query(sql, parameters);
  if (!rows.next() || rows.is_null(0)) return std::nullopt;
  return rows.number(0);
}

std::optional<std::string> Database::text(std::string_view sql, Parameters parameters) {
  Rows rows = query(sql, parameters);
  if (!rows.next() || rows.is_null(0)) return std::nullopt;
  return rows.text(0);
}

std::vector<std::int64_t> Database::numbers(std::string_view sql, Parameters parameters) {
  std::vector<std::int64_t> column;
  for (Rows rows = query(sql, parameters); rows.next();) column.push_back(rows.number(0));
  return column;
}

std::vector<std::string> Database::texts(std::string_view sql, Parameters parameters) {
  std::vector<std::string> column;
  for (Rows rows = query(sql, parameters); rows.next();) column.push_back(rows.text(0));
  return column;
}

void Database::run_script(const std::string& sql) {
  const int code = connection_->tryExec(sql);
  if (code != SQLITE_OK) fail_with(code, connection_->getErrorMsg());
}

void Database::alter_schema(const std::string& sql) {
  sqlite3_db_config(connection_->getHandle(), SQLITE_DBCONFIG_ENABLE_VIEW, 1, nullptr);
  run_script(sql);
  configure();
}

bool Database::has_moved() { return file_has_moved(*connection_); }

// Through SQLite's own descriptor: closing another one would drop this process's locks on the file.
std::string Database::peek(std::size_t size) {
  sqlite3_file* file = nullptr;
  sqlite3_file_control(connection_->getHandle(), "main", SQLITE_FCNTL_FILE_POINTER, &file);
  std::string bytes(size, '\0');
  if (file == nullptr || file->pMethods == nullptr) return bytes;
  const int code = file->pMethods->xRead(file, bytes.data(), static_cast<int>(size), 0);
  if (code != SQLITE_OK && code != SQLITE_IOERR_SHORT_READ) fail_with(code, sqlite3_errstr(code));
  return bytes;
}

void Database::read_blob(const char* table, const char* column, RowId row,
                         std::span<std::byte> bytes) {
  sqlite3_blob* blob = nullptr;
  int code = sqlite3_blob_open(connection_->getHandle(), "main", table, column, row, 0, &blob);
  if (code == SQLITE_OK)
    code = sqlite3_blob_read(blob, bytes.data(), static_cast<int>(bytes.size()), 0);
  sqlite3_blob_close(blob);
  if (code != SQLITE_OK) fail_with(code, sqlite3_errstr(code));
}

void Database::fail_damaged(std::string_view cause) const { fail_in(name_, "is damaged: ", cause); }

void Database::fail_with(int code, std::string_view message) const {
  constexpr unsigned kPrimaryCode = 0xff;
  const unsigned primary = static_cast<unsigned>(code) & kPrimaryCode;
  if ((primary == SQLITE_IOERR || primary == SQLITE_READONLY) && connection_ &&
      file_has_moved(*connection_)) {
    fail_in(name_, "was removed or replaced while in use; try again");
  }
  switch (primary) {
    case SQLITE_BUSY:
      fail_in(name_, "another program has it locked; try again when that has finished");
    case SQLITE_FULL:
      fail_in(name_, "the disk is full");
    case SQLITE_IOERR:
      fail_in(name_, "reading or writing failed; the disk may be full");
    case SQLITE_READONLY:
      fail_in(name_, "cannot be written; both the file and its folder must be writable");
    case SQLITE_CANTOPEN:
      fail_in(name_, "cannot be opened; its folder may be missing, or permission denied");
    case SQLITE_NOTADB:
      fail_in(name_, "is not a lexkb knowledge base");
    case SQLITE_CORRUPT:
      fail_damaged(message);
    case SQLITE_NOMEM:
      throw std::bad_alloc();
    default:
      fail_in(name_, message);
  }
}

Transaction::Transaction(Database& database, Kind kind)
    : database_(database), has_writes_to_undo_(kind == Kind::kWrite) {
  database_.run(kind == Kind::kWrite ? "BEGIN IMMEDIATE" : "BEGIN");
}

Transaction::~Transaction() {
  // After some faults SQLite has rolled back already.
  if (sqlite3_get_autocommit(database_.connection_->getHandle()) == 0) {
    database_.connection_->tryExec("ROLLBACK");
  }
  // After a disk fault it may leave the journal for the next read to play back. Until then the file
  // is not whole without it.
  if (has_writes_to_undo_) database_.connection_->tryExec("PRAGMA user_version");
}

void Transaction::commit() {
  // SQLite would commit to a file without a name, as when a first import fails and takes away the
  // file that a second one waited for.
  if (database_.has_moved()) database_.fail_with(SQLITE_READONLY_DBMOVED, "");
  database_.run("COMMIT");
  has_writes_to_undo_ = false;
}

}  // namespace lexkb
