#pragma once

#include <memory>
#include <mutex>

#include "kb/stores/stores.hpp"
#include "lexkb/knowledge_base.hpp"

namespace lexkb {

class Snapshot;

/// What stands behind a KnowledgeBase and its copies: the connection and the latest snapshot.
class OpenFile {
 public:
  explicit OpenFile(const std::filesystem::path& path) : database_(path, Database::Mode::kRead) {
    start();
  }
  explicit OpenFile(std::span<const std::byte> image) : database_(image) { start(); }

  static OpenFile& of(const KnowledgeBase& kb) { return *kb.file_; }

  /// Calls `read(stores)` in a transaction of its own, while no other thread reads.
  template <class Read>
  auto read(Read read) {
    const std::scoped_lock lock(mutex_);
    const Transaction transaction(database_, Transaction::Kind::kRead);
    Stores stores(database_);
    return read(stores);
  }

  std::shared_ptr<const Snapshot> snapshot();
  bool refresh();

 private:
  void start();

  Database database_;
  std::mutex mutex_;
  std::int64_t data_version_ = -1;

  /// Has a lock of its own, so that making an Analyzer never waits for a long read.
  std::mutex snapshot_mutex_;
  std::shared_ptr<const Snapshot> snapshot_;
};

}  // namespace lexkb
