#include "kb/stores/settings_store.hpp"

#include <algorithm>

#include "kb/lexicon/roots.hpp"
#include "kb/text/language.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {

std::string SettingsStore::language() {
  return database_.text("SELECT value FROM settings WHERE name = 'language'").value_or("");
}

void SettingsStore::set_language(std::string_view language) {
  database_.run("REPLACE INTO settings VALUES ('language', ?)", {language});
  set_equivalent_letters(customary_equivalents(language));
}

bool SettingsStore::is_packed() {
  return database_.number("SELECT value FROM settings WHERE name = 'packed'").value_or(0) != 0;
}

void SettingsStore::set_packed() { database_.run("REPLACE INTO settings VALUES ('packed', 1)"); }

std::size_t SettingsStore::min_root_length() {
  const auto stored = database_.number("SELECT value FROM settings WHERE name = 'min_root_length'");
  return stored && *stored > 0 ? static_cast<std::size_t>(*stored) : kDefaultMinRootLength;
}

void SettingsStore::set_min_root_length(std::size_t letters) {
  database_.run("REPLACE INTO settings VALUES ('min_root_length', ?)", {letters});
}

std::vector<std::u32string> SettingsStore::equivalent_letters() {
  constexpr std::string_view kCustomary =
      "SELECT standard || group_concat(letter, '') FROM equivalent_letters GROUP BY standard";
  constexpr std::string_view kOfAlphabet =
      "SELECT l.letter || group_concat(e.letter, ''), l.capital || group_concat(e.capital, '') "
      "FROM letters l JOIN letter_equivalents e ON e.letter_id = l.id GROUP BY l.id";
  const bool has_alphabet =
      database_.number("SELECT 1 FROM sqlite_schema WHERE name = 'letters'") &&
      database_.number("SELECT 1 FROM letters");
  std::vector<std::u32string> groups;
  for (Rows rows = database_.query(has_alphabet ? kOfAlphabet : kCustomary); rows.next();) {
    groups.push_back(to_letters(rows.view(0)));
    if (has_alphabet && !rows.is_null(1)) groups.push_back(to_letters(rows.view(1)));
  }
  return groups;
}

void SettingsStore::set_equivalent_letters(const std::vector<std::u32string>& groups) {
  database_.run("DELETE FROM equivalent_letters");
  for (const std::u32string& group : groups) {
    for (std::size_t i = 1; i < group.size(); ++i) {
      database_.run("REPLACE INTO equivalent_letters VALUES (?, ?)",
                    {to_utf8(group.substr(i, 1)), to_utf8(group.substr(0, 1))});
    }
  }
}

}  // namespace lexkb
