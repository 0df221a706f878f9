#pragma once

#include <memory>
#include <mutex>

#include "kb/file/format.hpp"
#include "kb/stores/stores.hpp"
#include "lexkb/knowledge_base.hpp"

namespace lexkb {

class Snapshot;

/// What stands behind a KnowledgeBase and its copies: the connection and the latest snapshot.
class OpenFile {
 public:
  explicit OpenFile(const std::filesystem::path& path,
                    Migrations migrations = released_migrations());
  explicit OpenFile(std::span<const std::byte> image,
                    Migrations migrations = released_migrations());

  static OpenFile& of(const KnowledgeBase& kb) { return *kb.file_; }

  /// Calls `read(stores)` in a transaction of its own, while no other thread reads.
  template <class Read>
  auto read(Read read) {
    const std::scoped_lock lock(mutex_);
    const Transaction transaction(*file_, Transaction::Kind::kRead);
    Stores stores(current_tables());
    return read(stores);
  }

  std::shared_ptr<const Snapshot> snapshot();
  bool refresh();

 private:
  void attach(std::unique_ptr<Database> file);
  void follow_replacement();

  /// The file, or its migrated copy if it is of an older format.
  Database& current_tables();

  std::filesystem::path path_;  ///< Absolute; empty for an image.
  Migrations migrations_;

  std::mutex mutex_;
  std::unique_ptr<Database> file_;
  std::unique_ptr<Database> migrated_;
  std::optional<std::int64_t> data_version_;
  bool is_snapshot_current_ = false;

  /// Has a lock of its own, so that making an Analyzer never waits for a long read.
  std::mutex snapshot_mutex_;
  std::shared_ptr<const Snapshot> snapshot_;
};

}  // namespace lexkb
