#include "tests/support/test_disk.hpp"

#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

// SQLite's file methods have no argument for a context.
TestDisk* mounted = nullptr;

}  // namespace

TestDisk::TestDisk(Verdict verdict)
    : verdict_(std::move(verdict)), real_(sqlite3_vfs_find(nullptr)), vfs_(*real_) {
  vfs_.zName = "lexkb-test";
  vfs_.xOpen = open;
  vfs_.xDelete = remove;
  vfs_.xSleep = [](sqlite3_vfs* /*vfs*/, int microseconds) { return microseconds; };
  mounted = this;
  sqlite3_vfs_register(&vfs_, 1);
}

TestDisk::~TestDisk() {
  sqlite3_vfs_unregister(&vfs_);
  sqlite3_vfs_register(real_, 1);
  mounted = nullptr;
}

int TestDisk::open(sqlite3_vfs* /*vfs*/, const char* name, sqlite3_file* file, int flags,
                   int* granted) {
  const int code = mounted->real_->xOpen(mounted->real_, name, file, flags, granted);
  if (code != SQLITE_OK) return code;
  File& opened = mounted->files_[file];
  opened = {name == nullptr ? "" : name, file->pMethods, *file->pMethods};
  opened.methods.xWrite = write;
  opened.methods.xTruncate = truncate;
  opened.methods.xSync = sync;
  file->pMethods = &opened.methods;
  return SQLITE_OK;
}

int TestDisk::remove(sqlite3_vfs* /*vfs*/, const char* name, int sync_folder) {
  if (const int code = mounted->verdict_(Step::kDelete); code != SQLITE_OK) return code;
  mounted->unsynced_.erase(name);
  return mounted->real_->xDelete(mounted->real_, name, sync_folder);
}

int TestDisk::before_change(sqlite3_file* file, Step step) {
  const int code = verdict_(step);
  const Path& path = files_.at(file).path;
  if (code == SQLITE_OK && !path.empty() && !unsynced_.contains(path))
    unsynced_.emplace(path, read_file(path));
  return code;
}

int TestDisk::write(sqlite3_file* file, const void* bytes, int size, sqlite3_int64 offset) {
  if (const int code = mounted->before_change(file, Step::kWrite); code != SQLITE_OK) return code;
  return mounted->files_.at(file).real->xWrite(file, bytes, size, offset);
}

int TestDisk::truncate(sqlite3_file* file, sqlite3_int64 size) {
  if (const int code = mounted->before_change(file, Step::kTruncate); code != SQLITE_OK)
    return code;
  return mounted->files_.at(file).real->xTruncate(file, size);
}

// Only noted: the real disk loses nothing during a test, and syncing it is slow.
int TestDisk::sync(sqlite3_file* file, int /*flags*/) {
  const int code = mounted->verdict_(Step::kSync);
  if (code == SQLITE_OK) mounted->unsynced_.erase(mounted->files_.at(file).path);
  return code;
}

}  // namespace lexkb
