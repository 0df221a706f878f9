#include "kb/stores/tree_store.hpp"

#include <algorithm>

#include "kb/avt/notation.hpp"
#include "kb/limits.hpp"
#include "kb/stores/upkeep.hpp"

namespace lexkb {

std::string analysis_text(const Avt& tree) {
  if (tree.size() > limits::kAnalysisValues) {
    fail("the tree of an analysis has more values than the limit of ", limits::kAnalysisValues);
  }
  return write_without_labels(tree);
}

const Avt& TreeStore::load_of_any_size(RowId id) {
  std::vector<RowId> above;
  return load(id, above);
}

const Avt& TreeStore::load(RowId id) {
  const Avt& tree = load_of_any_size(id);
  if (tree.size() > limits::kAnalysisValues) {
    database_.fail_damaged(
        concat("tree ", id, " has more values than the limit of ", limits::kAnalysisValues));
  }
  return tree;
}

const Avt& TreeStore::load(RowId id, std::vector<RowId>& above) {
  if (const auto found = trees_.find(id); found != trees_.end()) return found->second;
  if (std::ranges::find(above, id) != above.end())
    database_.fail_damaged(concat("tree ", id, " is part of a loop"));
  if (above.size() >= limits::kTreeDepth) {
    database_.fail_damaged(concat("tree ", above.front(), " is nested deeper than the limit of ",
                                  limits::kTreeDepth, " levels"));
  }
  above.push_back(id);
  std::vector<Attribute> attributes;
  for (const RowId attribute : database_.numbers(
           "SELECT attribute_id FROM tree_attributes WHERE tree_id = ? ORDER BY position", {id})) {
    attributes.push_back(load_attribute(attribute, above));
  }
  above.pop_back();
  if (attributes.empty() && !database_.number("SELECT 1 FROM trees WHERE id = ?", {id})) {
    database_.fail_damaged(concat("tree ", id, " is missing"));
  }
  return trees_.emplace(id, Avt(std::move(attributes))).first->second;
}

const Attribute& TreeStore::load_attribute(RowId id) {
  std::vector<RowId> above;
  return load_attribute(id, above);
}

const Attribute& TreeStore::load_attribute(RowId id, std::vector<RowId>& above) {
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
  for (const auto& [position, subtree] : subtrees) values[position].below = load(subtree, above);
  return attributes_.emplace(id, Attribute(std::move(name), std::move(values), indexed))
      .first->second;
}

RowId TreeStore::save(const Avt& tree) {
  if (const auto found = tree_ids_.find(tree); found != tree_ids_.end()) return found->second;
  if (tree.is_false()) fail("the tree false cannot be stored here");
  for (const RowId id : database_.numbers("SELECT id FROM trees WHERE digest = ?", {tree.hash()})) {
    if (load_of_any_size(id) == tree) return tree_ids_[tree] = id;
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
    if (load_attribute(id) == attribute) return attribute_ids_[attribute] = id;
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
  return rows.is_null(0) ? Avt::none() : load_of_any_size(rows.number(0));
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
    database_.run("UPDATE attributes SET digest = ? WHERE id = ?", {load_attribute(id).hash(), id});
  }
  for (const RowId id : database_.numbers("SELECT id FROM trees")) {
    database_.run("UPDATE trees SET digest = ? WHERE id = ?", {load_of_any_size(id).hash(), id});
  }
  for (const RowId id : trees_with_text(database_)) {
    database_.run("UPDATE trees SET text = ? WHERE id = ?", {analysis_text(load(id)), id});
  }
}

void TreeStore::require_derived(RowId id, bool has_text) {
  const auto require = [&](bool holds, std::string_view what, RowId owner) {
    if (!holds)
      database_.fail_damaged(concat("the ", what, ' ', owner, " is not that of its nodes"));
  };
  require(!has_text || database_.text("SELECT text FROM trees WHERE id = ?", {id}) ==
                           analysis_text(load(id)),
          "text of tree", id);
  require(database_.number("SELECT digest FROM trees WHERE id = ?", {id}) ==
              static_cast<std::int64_t>(load_of_any_size(id).hash()),
          "digest of tree", id);
  for (Rows rows = database_.query("SELECT id, digest FROM tree_attributes "
                                   "JOIN attributes ON id = attribute_id WHERE tree_id = ?",
                                   {id});
       rows.next();) {
    require(static_cast<std::uint64_t>(rows.number(1)) == load_attribute(rows.number(0)).hash(),
            "digest of attribute", rows.number(0));
  }
}

}  // namespace lexkb
