#include "lexkb/check.hpp"

#include "kb/file/open_file.hpp"
#include "kb/stores/diagnosis.hpp"
#include "query/check/check_structures.hpp"
#include "query/check/linker.hpp"
#include "query/check/well_formed_records.hpp"

namespace lexkb {
namespace {

void check_records(Linker& linker) {
  for (const SectionShape& section : section_shapes()) {
    for (const Shape* shape : section.records) {
      linker.records.for_each(shape->table, [&](const Record& record) {
        try {
          require_well_formed(record);
        } catch (const Error& error) {
          linker.fault(shape->element, record.where(), error.what());
        }
      });
    }
  }
}

}  // namespace

std::vector<Finding> check(const KnowledgeBase& kb) {
  const Analyzer analyzer(kb);
  return OpenFile::of(kb).read([&](Stores& stores) {
    std::vector<Finding> findings;
    for (Damage& damage : find_damage(stores))
      findings.push_back({true, "file", std::move(damage.place), std::move(damage.cause)});
    if (!findings.empty()) return findings;

    Linker linker(stores, analyzer);
    for (const auto run :
         {check_records, check_lexicon, check_rules, check_dictionary, check_correspondences,
          check_syntax, check_tag, check_structures, check_sounds}) {
      try {
        run(linker);
      } catch (const Error& error) {
        linker.fault("file", stores.database.name(), error.what());
      }
    }
    linker.report_unused_categories();
    return linker.take_findings();
  });
}

}  // namespace lexkb
