#include "kb/stores/tree_store.hpp"

#include "kb/avt/notation.hpp"
#include "kb/limits.hpp"

namespace lexkb {

std::string analysis_text(const Avt& tree) {
  if (tree.size() > limits::kAnalysisValues) {
    fail("the tree of an analysis has more values than the limit of ", limits::kAnalysisValues);
  }
  return write_without_labels(tree);
}

const Avt& TreeStore::load(RowId id, std::size_t depth) {
  if (const auto found = trees_.find(id); found != trees_.end()) return found->second;
  if (depth >= limits::kTreeDepth) {
    database_.fail_damaged(concat("tree ", id, " is part of a loop, or is nested too deeply"));
  }
  std::vector<Attribute> attributes;
  for (const RowId attribute : database_.numbers(
           "SELECT attribute_id FROM tree_attributes WHERE tree_id = ? ORDER BY position", {id})) {
    attributes.push_back(load_attribute(attribute, depth));
  }
  if (attributes.empty() && !database_.number("SELECT 1 FROM trees WHERE id = ?", {id})) {
    database_.fail_damaged(concat("tree ", id, " is missing"));
  }
  return trees_.emplace(id, Avt(std::move(attributes))).first->second;
}

const Attribute& TreeStore::load_attribute(RowId id, std::size_t depth) {
  if (const auto found = attributes_.find(id); found != attributes_.end()) return found->second;
  std::string name;
  bool indexed = true;
  std::vector<Value> values;
  std::vector<std::pair<std::size_t, RowId>> subtrees;
  for (Rows rows = database_.query(
           "SELECT a.name, a.is_indexed, v.name, v.subtree_id FROM attributes a "
           "JOIN attribute_values v ON v.attribute_id = a.id WHERE a.id = ? ORDER BY v.position",
           {id});
       rows.next();) {
    name = rows.view(0);
    indexed = rows.flag(1);
    if (!rows.is_null(3)) subtrees.emplace_back(values.size(), rows.number(3));
    values.push_back({rows.text(2)});
  }
  if (values.empty())
    database_.fail_damaged(concat("attribute ", id, " is missing or has no values"));
  for (const auto& [position, subtree] : subtrees)
    values[position].below = load(subtree, depth + 1);
  return attributes_.emplace(id, Attribute(std::move(name), std::move(values), indexed))
      .first->second;
}

RowId TreeStore::save(const Avt& tree) {
  if (const auto found = tree_ids_.find(tree); found != tree_ids_.end()) return found->second;
  if (tree.is_false()) fail("the tree false cannot be stored here");
  for (const RowId id : database_.numbers("SELECT id FROM trees WHERE digest = ?", {tree.hash()})) {
    if (load(id) == tree) return tree_ids_[tree] = id;
  }
  std::vector<RowId> parts;
  for (const Attribute& attribute : tree.attributes()) parts.push_back(save(attribute));
  const RowId id = database_.insert("INSERT INTO trees (digest) VALUES (?)", {tree.hash()});
  for (std::size_t position = 0; position < parts.size(); ++position) {
    database_.run("INSERT INTO tree_attributes VALUES (?, ?, ?)",
                  {id, position + 1, parts[position]});
  }
  trees_.emplace(id, tree);
  return tree_ids_[tree] = id;
}

RowId TreeStore::save(const Attribute& attribute) {
  if (const auto found = attribute_ids_.find(attribute); found != attribute_ids_.end()) {
    return found->second;
  }
  for (const RowId id :
       database_.numbers("SELECT id FROM attributes WHERE digest = ?", {attribute.hash()})) {
    if (load_attribute(id, 0) == attribute) return attribute_ids_[attribute] = id;
  }
  const RowId id = database_.insert("INSERT INTO attributes VALUES (NULL, ?, ?, ?)",
                                    {attribute.hash(), attribute.name(), attribute.indexed()});
  int position = 0;
  for (const Value& value : attribute.values()) {
    const auto subtree = value.below.is_true() ? std::nullopt : std::optional(save(value.below));
    database_.run("INSERT INTO attribute_values VALUES (?, ?, ?, ?)",
                  {id, ++position, value.name, subtree});
  }
  return attribute_ids_[attribute] = id;
}

RowId TreeStore::save_with_text(const Avt& tree) {
  const RowId id = save(tree);
  if (with_text_.insert(id).second) {
    database_.run("UPDATE trees SET text = ? WHERE id = ? AND text IS NULL",
                  {analysis_text(tree), id});
  }
  return id;
}

std::optional<Avt> TreeStore::load_named(std::string_view name) {
  Rows rows = database_.query("SELECT tree_id FROM named_trees WHERE name = ?", {name});
  if (!rows.next()) return std::nullopt;
  return rows.is_null(0) ? Avt::none() : load(rows.number(0));
}

void TreeStore::save_named(std::string_view name, const Avt& tree) {
  const auto id = tree.is_false() ? std::nullopt : std::optional(save(tree));
  database_.run("REPLACE INTO named_trees VALUES (?, ?)", {name, id});
}

std::vector<std::string> TreeStore::names() {
  return database_.texts("SELECT name FROM named_trees ORDER BY name");
}

void TreeStore::rederive() {
  for (const RowId id : database_.numbers("SELECT id FROM attributes")) {
    database_.run("UPDATE attributes SET digest = ? WHERE id = ?",
                  {load_attribute(id, 0).hash(), id});
  }
  for (const RowId id : database_.numbers("SELECT id FROM trees")) {
    database_.run("UPDATE trees SET digest = ? WHERE id = ?", {load(id).hash(), id});
  }
  for (const RowId id : database_.numbers("SELECT id FROM trees WHERE text IS NOT NULL")) {
    database_.run("UPDATE trees SET text = ? WHERE id = ?", {analysis_text(load(id)), id});
  }
}

}  // namespace lexkb
