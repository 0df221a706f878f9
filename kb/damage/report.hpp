#pragma once

#include "kb/damage/damage.hpp"

namespace lexkb {

/// The damage found so far, and the file that is searched for more.
class DamageReport {
 public:
  explicit DamageReport(Stores& file) : stores(file), database(file.database) {}

  /// The same finding twice counts once.
  void add(std::string place, std::string cause);

  /// Calls `read`, and reports the Error that it throws, if any. Says whether all went well.
  template <class Read>
  bool attempt(const std::string& place, Read read, std::string_view remedy = "") {
    try {
      read();
      return true;
    } catch (const Error& error) {
      add(place, concat(cause_of(error, database), remedy));
      return false;
    }
  }

  /// Whether to stop, since one broken row can make every tree above it slow to fail.
  [[nodiscard]] bool is_full() const { return found_.size() >= kMostFindings; }

  std::vector<Damage> take() { return std::move(found_); }

  /// The message without the name of the file, and without "is damaged".
  static std::string cause_of(const Error& error, const Database& database);

  Stores& stores;
  Database& database;

 private:
  static constexpr std::size_t kMostFindings = 100;

  std::vector<Damage> found_;
};

/// Reports the tables, columns, keys, indexes, views and triggers that are gone or changed. Says
/// whether the tables are as lexkb made them.
bool compare_schema(DamageReport& report);

/// Reports an index that is broken, or that answers otherwise than the tables. Throws Error if the
/// tables cannot be indexed.
void compare_index(DamageReport& report);

/// How a derived row is put right, to follow a cause.
std::string_view remedy_for_derived(Stores& stores);

}  // namespace lexkb
