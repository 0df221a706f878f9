#include "kb/file/open_file.hpp"

#include "kb/file/migration.hpp"
#include "kb/index/snapshot.hpp"

namespace lexkb {

OpenFile::OpenFile(const std::filesystem::path& path, Migrations migrations)
    : migrations_(migrations) {
  attach(std::make_unique<Database>(path, Database::Mode::kRead));
  std::error_code no_folder;
  path_ = std::filesystem::absolute(path, no_folder);
  refresh();
}

OpenFile::OpenFile(std::span<const std::byte> image, Migrations migrations)
    : migrations_(migrations) {
  attach(std::make_unique<Database>(image));
  refresh();
}

void OpenFile::attach(std::unique_ptr<Database> file) {
  refuse_foreign_header(*file, migrations_);
  file_ = std::move(file);
  data_version_.reset();
}

// Packing again puts a new file under the old name.
void OpenFile::follow_replacement() {
  const std::scoped_lock lock(mutex_);
  std::error_code missing;
  if (file_->has_moved() && std::filesystem::exists(path_, missing))
    attach(std::make_unique<Database>(path_, Database::Mode::kRead, file_->name()));
}

Database& OpenFile::current_tables() {
  // Any write may have been that of a later lexkb, and so have changed the format.
  const std::int64_t data_version = file_->number("PRAGMA data_version").value_or(0);
  if (data_version != data_version_) {
    if (is_blank(*file_, migrations_))
      fail(file_->name(), ": is empty; import a lexicon into it first");
    migrated_ = migrated_copy(*file_, migrations_);
    data_version_ = data_version;
    is_snapshot_current_ = false;
  }
  return migrated_ ? *migrated_ : *file_;
}

std::shared_ptr<const Snapshot> OpenFile::snapshot() {
  const std::scoped_lock lock(snapshot_mutex_);
  return snapshot_;
}

bool OpenFile::refresh() {
  follow_replacement();
  return read([this](Stores& stores) {
    if (is_snapshot_current_) return false;
    auto snapshot = std::make_shared<const Snapshot>(stores);
    is_snapshot_current_ = true;
    const std::scoped_lock lock(snapshot_mutex_);
    snapshot_ = std::move(snapshot);
    return true;
  });
}

}  // namespace lexkb
