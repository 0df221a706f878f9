#include "importers/tags/tag_set.hpp"

#include "importers/tags/tables.hpp"

namespace lexkb {

const TagSet& TagSet::apertium() {
  static const TagSet kTags(tag_tables::kApertium);
  return kTags;
}

const TagSet& TagSet::unimorph() {
  static const TagSet kTags(tag_tables::kUnimorph);
  return kTags;
}

const TagSet& TagSet::universal_dependencies() {
  static const TagSet kTags(tag_tables::kUd);
  return kTags;
}

TagSet::TagSet(std::string_view table) {
  for (const std::string_view line : split(table, '\n')) {
    if (line.empty() || line.starts_with('#')) continue;
    const std::vector<std::string_view> cells = split(line, '\t');
    const Row& row = rows_.emplace_back(Row{cells.at(0), Avt::parse(cells.at(1))});
    meanings_.emplace(row.tag, row.meaning);
    if (row.meaning.size() != 1) continue;
    const Attribute& pair = row.meaning.attributes().front();
    tags_.emplace(concat(pair.name(), '\t', pair.values().front().name), row.tag);
  }
}

const Avt* TagSet::meaning(std::string_view tag) const {
  const auto found = meanings_.find(tag);
  return found == meanings_.end() ? nullptr : &found->second;
}

std::string_view TagSet::tag_for(std::string_view attribute, std::string_view value) const {
  const auto found = tags_.find(concat(attribute, '\t', value));
  return found == tags_.end() ? std::string_view() : found->second;
}

}  // namespace lexkb
