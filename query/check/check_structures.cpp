// What only the whole hierarchy of types can tell, which may be spread over files.
#include "query/check/check_structures.hpp"

#include "query/check/linker.hpp"
#include "query/fs/internals.hpp"
#include "query/tag/elementary_tree.hpp"
#include "query/tag/word_features.hpp"

namespace lexkb {
namespace {

/// Throws Error for a fault of the hierarchy itself.
void find_faults_of_structures(RecordStore& store, const fs::FaultHandler& on_fault) {
  const fs::Types types(store.all("structure_types"));
  fs::read_named_structures(store.all("named_structures"), types, on_fault);
  const auto read_all = [&](std::string_view table, auto read) {
    store.for_each(table, [&](const Record& record) {
      try {
        read(record, types);
      } catch (const Error& error) {
        on_fault(record, error);
      }
    });
  };
  read_all("elementary_trees", tag::read_tree);
  if (types.empty()) return;  // Only a tree joins types, those of its root and its foot.
  read_all("tag_lemmas", tag::read_lemma_features);
  read_all("tag_forms", tag::read_form_features);
}

}  // namespace

void require_sound_structures(Stores& stores) {
  RecordStore store(stores);
  find_faults_of_structures(store, fs::fail_at_record);
}

void check_structures(Linker& linker) {
  try {
    find_faults_of_structures(linker.records, [&](const Record& record, const Error& error) {
      linker.fault(record.shape->element, record.where(), error.what());
    });
  } catch (const Error& error) {
    linker.fault("type", "the hierarchy", error.what());
  }
}

}  // namespace lexkb
