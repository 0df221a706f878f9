#include "kb/stores/description_store.hpp"

namespace lexkb {

const SharedDescription& DescriptionStore::load(RowId id) {
  if (const auto found = descriptions_.find(id); found != descriptions_.end()) return found->second;
  std::vector<Pair> pairs;
  for (Rows rows = database_.query(
           "SELECT attribute, value, is_indexed, inflects, attribute_treatment, attribute_comment, "
           "is_lemma, lexicon, is_hint, value_treatment, value_comment "
           "FROM description_pairs WHERE description_id = ? ORDER BY position",
           {id});
       rows.next();) {
    pairs.push_back({rows.text(0), rows.text(1), rows.flag(2),
                     AttributeFlags{rows.flag(3), rows.text(4), rows.text(5)},
                     ValueFlags{rows.flag(6), rows.choice(7, kListingNames), rows.flag(8),
                                rows.text(9), rows.text(10)}});
  }
  auto description = std::make_shared<const Description>(std::move(pairs));
  ids_.emplace(description, id);
  return descriptions_[id] = std::move(description);
}

RowId DescriptionStore::save(const SharedDescription& description) {
  if (const auto found = ids_.find(description); found != ids_.end()) return found->second;
  if (ids_by_tree_.empty()) {
    for (Rows rows = database_.query("SELECT tree_id, id FROM descriptions"); rows.next();) {
      ids_by_tree_.emplace(rows.number(0), rows.number(1));
    }
  }
  const RowId tree = trees_.save_with_text(description->features);
  for (auto [other, end] = ids_by_tree_.equal_range(tree); other != end; ++other) {
    if (load(other->second)->pairs == description->pairs) return ids_[description] = other->second;
  }
  const RowId id = insert(*description);
  ids_by_tree_.emplace(tree, id);
  descriptions_.emplace(id, description);
  return ids_[description] = id;
}

RowId DescriptionStore::insert(const Description& description) {
  const RowId id = database_.insert(
      "INSERT INTO descriptions VALUES (NULL, ?, ?)",
      {trees_.save_with_text(description.features), trees_.save_with_text(description.fixed)});
  int position = 0;
  for (const Pair& pair : description.pairs) {
    const AttributeFlags& attribute = pair.attribute_flags;
    const ValueFlags& value = pair.value_flags;
    database_.run("INSERT INTO description_pairs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                  {id, ++position, pair.attribute, pair.value, pair.indexed, attribute.inflects,
                   null_if_empty(attribute.treatment), null_if_empty(attribute.comment),
                   value.lemma, kListingNames[value.listing], value.hint,
                   null_if_empty(value.treatment), null_if_empty(value.comment)});
  }
  return id;
}

void DescriptionStore::rederive(RowId id) {
  const Description& description = *load(id);
  database_.run(
      "UPDATE descriptions SET tree_id = ?, fixed_tree_id = ? WHERE id = ?",
      {trees_.save_with_text(description.features), trees_.save_with_text(description.fixed), id});
}

}  // namespace lexkb
