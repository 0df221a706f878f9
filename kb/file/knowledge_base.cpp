#include "lexkb/knowledge_base.hpp"

#include <algorithm>

#include "kb/file/open_file.hpp"
#include "kb/index/index_store.hpp"
#include "kb/records/record_store.hpp"
#include "kb/stores/lexicon_reader.hpp"
#include "kb/stores/upkeep.hpp"
#include "kb/text/language.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

struct FigureQuery {
  const char* name;
  const char* working;
  const char* packed = working;
};

constexpr std::array kFigures{
    FigureQuery{"entries", "SELECT count(*) FROM entries", "SELECT count(*) FROM packed_entries"},
    FigureQuery{"analyses", "SELECT count(*) FROM inflected_forms",
                "SELECT count(*) FROM packed_entries JOIN paradigm_roots USING (paradigm_id) "
                "JOIN endings USING (ending_set_id)"},
    FigureQuery{"rules", "SELECT count(*) FROM rules",
                "SELECT count(DISTINCT rule) FROM paradigms"},
    FigureQuery{"trees", "SELECT count(*) FROM trees"},
    FigureQuery{"labels", "SELECT count(*) FROM labels"},
};

std::string known_names(const std::vector<std::string>& names) {
  return names.empty() ? "it has none" : "it has " + join(names, ", ");
}

}  // namespace

std::string_view version() { return LEXKB_VERSION; }

KnowledgeBase KnowledgeBase::open(const std::filesystem::path& path) {
  return KnowledgeBase(std::make_shared<OpenFile>(path));
}

KnowledgeBase KnowledgeBase::open_buffer(std::span<const std::byte> image) {
  return KnowledgeBase(std::make_shared<OpenFile>(image));
}

bool KnowledgeBase::refresh() { return file_->refresh(); }

std::string KnowledgeBase::language() const {
  return file_->read([](Stores& stores) { return stores.settings.language(); });
}

Avt KnowledgeBase::tree(std::string_view name) const {
  return file_->read([name](Stores& stores) {
    const std::optional<Avt> found = stores.trees.load_named(to_nfc(name));
    if (!found) {
      fail(stores.database.name(), ": has no tree named ", quote(name), "; ",
           known_names(stores.trees.names()));
    }
    return *found;
  });
}

bool KnowledgeBase::has_tree(std::string_view name) const {
  return file_->read(
      [name](Stores& stores) { return stores.trees.load_named(to_nfc(name)).has_value(); });
}

std::vector<Entry> KnowledgeBase::entries(std::string_view lemma) const {
  return file_->read([lemma](Stores& stores) {
    std::vector<Entry> found;
    for (StoredEntry& stored : LexiconReader(stores).entries_of(to_nfc(lemma)))
      found.push_back(std::move(stored.entry));
    return found;
  });
}

std::vector<Label> KnowledgeBase::labels(std::string_view language) const {
  return file_->read([language](Stores& stores) {
    std::vector<Label> found = stores.categories.labels(canonical_language(language));
    if (found.empty()) {
      fail(stores.database.name(), ": has no label dictionary for ", quote(language), "; ",
           known_names(stores.categories.label_languages()));
    }
    return found;
  });
}

Info KnowledgeBase::info() const {
  return file_->read([](Stores& stores) {
    const auto number = [&](const char* sql) {
      return static_cast<std::uint64_t>(stores.database.number(sql).value_or(0));
    };
    Info info;
    info.format_version = static_cast<int>(number("PRAGMA user_version"));
    info.packed = stores.settings.is_packed();
    info.index_current = is_index_current(stores);
    info.bytes = number("PRAGMA page_count") * number("PRAGMA page_size");
    for (const FigureQuery& figure : kFigures) {
      info.figures.push_back({figure.name, number(info.packed ? figure.packed : figure.working)});
    }
    RecordStore records(stores);
    for (const SectionShape& section : section_shapes()) {
      for (const Shape* shape : section.records) {
        std::string name(shape->table);
        std::ranges::replace(name, '_', ' ');
        if (const std::uint64_t count = records.count(shape->table); count > 0)
          info.figures.push_back({name, count});
      }
    }
    if (!info.packed) {
      info.has_pending_edits = has_edits_that_change_forms(stores.database);
      for (const SourceStore::Place& place : stores.sources.places()) {
        info.sources.push_back(std::filesystem::path(place.path).filename().string());
      }
    }
    info.label_languages = stores.categories.label_languages();
    info.tree_names = stores.trees.names();
    return info;
  });
}

}  // namespace lexkb
