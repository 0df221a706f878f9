#include "kb/file/open_file.hpp"

#include "kb/file/format.hpp"
#include "kb/index/snapshot.hpp"

namespace lexkb {

void OpenFile::start() {
  refuse_foreign_header(database_);
  refresh();
}

std::shared_ptr<const Snapshot> OpenFile::snapshot() {
  const std::scoped_lock lock(snapshot_mutex_);
  return snapshot_;
}

bool OpenFile::refresh() {
  return read([this](Stores& stores) {
    if (is_blank(database_)) fail(database_.name(), ": is empty; import a lexicon into it first");
    const std::int64_t version = database_.number("PRAGMA data_version").value_or(0);
    if (version == data_version_) return false;
    auto snapshot = std::make_shared<const Snapshot>(stores);
    data_version_ = version;
    const std::scoped_lock lock(snapshot_mutex_);
    snapshot_ = std::move(snapshot);
    return true;
  });
}

}  // namespace lexkb
