#pragma once

#include <functional>
#include <unordered_set>

#include "kb/records/record.hpp"
#include "kb/stores/stores.hpp"

namespace lexkb {

/// The records of the sections, by the names of their tables. A packed file lacks the tables of
/// its empty sections, which read as empty all the same.
class RecordStore {
 public:
  explicit RecordStore(Stores& stores) : database_(stores.database), trees_(stores.trees) {}

  /// File by file, each in its own order.
  void for_each(std::string_view table, const std::function<void(Record&)>& visit);
  std::vector<Record> all(std::string_view table);
  std::uint64_t count(std::string_view table);

  /// Those with this key.
  std::vector<Record> find(std::string_view table, std::string_view key);

  /// The whole records of which a row, at any depth, has this text in a column of `table`. Give
  /// that column an index.
  std::vector<Record> find_by(std::string_view table, std::string_view column,
                              std::string_view text);

  RowId file_id(std::string_view path);
  void insert(const Record& record, std::optional<RowId> file);
  void remove(std::string_view table, std::string_view key);

  /// Returns the hashes of the records that the file gave.
  std::unordered_multiset<std::uint64_t> remove_file(const SectionShape& section, RowId file);

  /// Clears the parts that a client without foreign keys left behind, before their ids are reused.
  void remove_orphans(const SectionShape& section);

  /// Creates the sections that have records in a packed file.
  void copy_to(Stores& packed);

 private:
  struct Statements {
    bool exists = false;
    std::string select;
    std::string insert;
  };

  const Statements& statements(const Shape& shape);
  void select(const Shape& shape, std::string_view condition, Parameters parameters,
              const std::function<void(Record&)>& visit);
  void insert(const Record& record, std::initializer_list<Parameter> links);
  void remove_where(const Shape& shape, const std::string& condition, Parameter parameter);

  Database& database_;
  TreeStore& trees_;
  std::unordered_map<const Shape*, Statements> statements_;
};

}  // namespace lexkb
