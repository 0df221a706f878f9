#include "query/check/well_formed_records.hpp"

#include <algorithm>

#include "kb/text/strings.hpp"
#include "query/syntax/syntax_rule.hpp"

namespace lexkb {
namespace {

std::string_view section_of(const Record& record) {
  for (const SectionShape& section : section_shapes()) {
    if (std::ranges::count(section.records, record.shape) > 0) return section.name;
  }
  return {};
}

}  // namespace

void require_well_formed(const Record& record) {
  const std::string_view key = record.shape->columns.front().name;
  if (record.text(key).empty()) fail("the ", key, " of this ", record.shape->element, " is empty");
  const std::string_view section = section_of(record);
  if (section == "alphabet" || section == "syllabification" || section == "forms")
    require_well_formed_sounds(record);
  if (section == "articles") require_well_formed_dictionary(record);
  if (section == "syntax") syntax::read_rule(record);
  if (section == "treeGrammar") require_well_formed_tag(record);
  if (section == "correspondences") require_well_formed_correspondence(record);
}

}  // namespace lexkb
