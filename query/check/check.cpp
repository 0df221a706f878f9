#include "lexkb/check.hpp"

#include "kb/damage/damage.hpp"
#include "kb/file/open_file.hpp"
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

std::vector<Finding> as_findings(std::vector<Damage> all) {
  std::vector<Finding> findings;
  findings.reserve(all.size());
  for (Damage& damage : all)
    findings.push_back({true, "file", std::move(damage.place), std::move(damage.cause)});
  return findings;
}

std::vector<Finding> check_links(const KnowledgeBase& kb) {
  const Analyzer analyzer(kb);
  return OpenFile::of(kb).read([&](Stores& stores) {
    Linker linker(stores, analyzer);
    for (const auto run :
         {check_records, check_lexicon, check_rules, check_stored_forms, check_dictionary,
          check_correspondences, check_syntax, check_tag, check_structures, check_sounds}) {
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

}  // namespace

std::vector<Finding> check(const KnowledgeBase& kb) {
  std::vector<Damage> damage =
      OpenFile::of(kb).read([](Stores& stores) { return find_damage(stores); });
  return damage.empty() ? check_links(kb) : as_findings(std::move(damage));
}

std::vector<Finding> check(const std::filesystem::path& path) {
  std::vector<Damage> damage = find_damage(path);
  return damage.empty() ? check_links(KnowledgeBase::open(path)) : as_findings(std::move(damage));
}

}  // namespace lexkb
