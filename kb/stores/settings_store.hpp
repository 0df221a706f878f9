#pragma once

#include "kb/file/database.hpp"

namespace lexkb {

/// Facts about the file as a whole.
class SettingsStore {
 public:
  explicit SettingsStore(Database& database) : database_(database) {}

  /// Empty until the first import has named it.
  std::string language();

  /// Also stores the language's customary equivalent letters.
  void set_language(std::string_view language);

  bool is_packed();
  void set_packed();

  std::size_t min_root_length();
  void set_min_root_length(std::size_t letters);

  /// Groups of interchangeable letters, the standard one first.
  std::vector<std::u32string> equivalent_letters();
  void set_equivalent_letters(const std::vector<std::u32string>& groups);

 private:
  Database& database_;
};

}  // namespace lexkb
