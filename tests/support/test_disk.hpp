// A disk that fails on demand, and knows what a power cut would lose.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <string>

#include <sqlite3.h>

namespace lexkb {

/// SQLite's default VFS for as long as it lives, which must be longer than any connection made
/// meanwhile. It never sleeps, so a wait for a lock runs out at once. For one thread.
class TestDisk {
 public:
  enum class Step : std::uint8_t { kWrite, kSync, kTruncate, kDelete };

  /// Asked before each step. Any answer but SQLITE_OK is the step's result, and it is not taken.
  using Verdict = std::function<int(Step)>;

  explicit TestDisk(Verdict verdict = [](Step) { return SQLITE_OK; });
  TestDisk(const TestDisk&) = delete;
  TestDisk& operator=(const TestDisk&) = delete;
  ~TestDisk();

  /// The files that were changed since their last sync, each with the bytes that it had then.
  [[nodiscard]] const std::map<std::filesystem::path, std::string>& unsynced() const {
    return unsynced_;
  }

 private:
  struct File {
    std::filesystem::path path;  ///< Empty for a temporary file.
    const sqlite3_io_methods* real;
    sqlite3_io_methods methods;
  };

  static int open(sqlite3_vfs* vfs, const char* name, sqlite3_file* file, int flags, int* granted);
  static int remove(sqlite3_vfs* vfs, const char* name, int sync_folder);
  static int write(sqlite3_file* file, const void* bytes, int size, sqlite3_int64 offset);
  static int truncate(sqlite3_file* file, sqlite3_int64 size);
  static int sync(sqlite3_file* file, int flags);
  int before_change(sqlite3_file* file, Step step);

  Verdict verdict_;
  sqlite3_vfs* real_;
  sqlite3_vfs vfs_;
  std::map<sqlite3_file*, File> files_;
  std::map<std::filesystem::path, std::string> unsynced_;
};

}  // namespace lexkb
