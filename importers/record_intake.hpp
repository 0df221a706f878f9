#pragma once

#include "importers/import_job.hpp"
#include "kb/records/record_store.hpp"

namespace lexkb {

/// Stores the records that one file gives one section, but for those that are there already. With
/// `replace`, they take the place of what the file's earlier version gave.
class RecordIntake {
 public:
  RecordIntake(ImportJob& job, const TextReader& file, std::string_view section);

  /// Throws Error, with the line's place, if the record is ill-formed or its key is taken.
  void take(Record record, std::size_t line);

  /// Counts what the earlier version alone had.
  void finish() { job_.figures().removed += earlier_.size(); }

 private:
  void store(const Record& record);

  ImportJob& job_;
  const TextReader& file_;
  RecordStore store_;
  RowId file_id_ = 0;
  std::unordered_multiset<std::uint64_t> earlier_;
};

}  // namespace lexkb
