#pragma once

#include "kb/stores/category_store.hpp"
#include "kb/stores/context_store.hpp"
#include "kb/stores/entry_store.hpp"
#include "kb/stores/settings_store.hpp"
#include "kb/stores/source_store.hpp"

namespace lexkb {

/// The stores of one transaction.
struct Stores {
  explicit Stores(Database& connection) : database(connection) {}
  Stores(const Stores&) = delete;
  Stores& operator=(const Stores&) = delete;
  ~Stores() = default;

  Database& database;
  SettingsStore settings{database};
  TreeStore trees{database};
  CategoryStore categories{database, trees};
  TaggingStore taggings{database};
  RuleStore rules{database, trees, taggings};
  DescriptionStore descriptions{database, trees};
  EntryStore entries{database, trees, taggings, rules, descriptions};
  SourceStore sources{database, trees};
  ContextStore context{database, trees};
};

}  // namespace lexkb
