#include "kb/records/record_store.hpp"

#include <algorithm>
#include <utility>

#include "schema/scripts.hpp"

namespace lexkb {
namespace {

constexpr std::string_view kFileOrder = " ORDER BY file_id NULLS LAST, id";

/// Null for a table of whole records.
const Shape* owner_of(const Shape& part) {
  for (const SectionShape& section : section_shapes()) {
    for (const Shape& shape : section.tables) {
      if (std::ranges::count(shape.parts, &part) > 0) return &shape;
    }
  }
  return nullptr;
}

}  // namespace

const RecordStore::Statements& RecordStore::statements(const Shape& shape) {
  const auto [place, is_new] = statements_.try_emplace(&shape);
  if (!is_new) return place->second;
  const bool is_part = !shape.owner_column.empty();
  std::string columns;
  std::string marks;
  for (const Column& column : shape.columns) {
    columns += concat(", \"", column.sql_name, '"');
    marks += ", ?";
  }
  return place->second = {
             database_.number("SELECT 1 FROM sqlite_schema WHERE name = ?", {shape.table})
                 .has_value(),
             concat("SELECT id, ", is_part ? "NULL" : "place", columns, " FROM ", shape.table),
             concat("INSERT INTO ", shape.table, " (",
                    is_part ? shape.owner_column : "file_id, place", columns, ") VALUES (",
                    is_part ? "?" : "?, ?", marks, ')')};
}

void RecordStore::select(const Shape& shape, std::string_view condition, Parameters parameters,
                         const std::function<void(Record&)>& visit) {
  const Statements& sql = statements(shape);
  if (!sql.exists) return;
  for (Rows rows = database_.query(concat(sql.select, condition), parameters); rows.next();) {
    Record record(shape);
    record.place = rows.text(1);
    for (std::size_t i = 0; i < shape.columns.size(); ++i) {
      const Column& column = shape.columns[i];
      const int at = static_cast<int>(i) + 2;
      if (rows.is_null(at)) continue;
      if (column.type == Column::Type::kText) {
        record.fields[i] = rows.text(at);
        if (!column.choices.empty() && std::ranges::count(column.choices, rows.view(at)) == 0)
          database_.fail_damaged(
              concat(shape.table, " has the ", column.name, ' ', quote(rows.view(at))));
      } else if (column.type == Column::Type::kTree) {
        record.set(column.name, trees_.load(rows.number(at)));
      } else {
        record.set(column.name, rows.number(at));
      }
    }
    for (std::size_t i = 0; i < shape.parts.size(); ++i) {
      const Shape& part = *shape.parts[i];
      select(part, concat(" WHERE ", part.owner_column, " = ? ORDER BY id"), {rows.number(0)},
             [&](Record& each) { record.part_lists[i].push_back(std::move(each)); });
    }
    visit(record);
  }
}

void RecordStore::for_each(std::string_view table, const std::function<void(Record&)>& visit) {
  select(shape_of(table), kFileOrder, {}, visit);
}

std::vector<Record> RecordStore::all(std::string_view table) {
  std::vector<Record> records;
  for_each(table, [&](Record& record) { records.push_back(std::move(record)); });
  return records;
}

std::uint64_t RecordStore::count(std::string_view table) {
  if (!statements(shape_of(table)).exists) return 0;
  return static_cast<std::uint64_t>(
      database_.number(concat("SELECT count(*) FROM ", table)).value_or(0));
}

std::vector<Record> RecordStore::find(std::string_view table, std::string_view key) {
  return find_by(table, shape_of(table).columns.front().sql_name, key);
}

std::vector<Record> RecordStore::find_by(std::string_view table, std::string_view column,
                                         std::string_view text) {
  const Shape* shape = &shape_of(table);
  std::string condition = concat('"', column, "\" = ?");
  for (; !shape->owner_column.empty(); shape = owner_of(*shape)) {
    condition = concat("id IN (SELECT ", shape->owner_column, " FROM ", shape->table, " WHERE ",
                       condition, ')');
  }
  std::vector<Record> records;
  select(*shape, concat(" WHERE ", condition, kFileOrder), {text},
         [&](Record& record) { records.push_back(std::move(record)); });
  return records;
}

RowId RecordStore::file_id(std::string_view path) {
  const std::optional<RowId> known =
      database_.number("SELECT id FROM section_files WHERE path = ?", {path});
  return known ? *known : database_.insert("INSERT INTO section_files VALUES (NULL, ?)", {path});
}

void RecordStore::insert(const Record& record, std::optional<RowId> file) {
  insert(record, {file, null_if_empty(record.place)});
}

void RecordStore::insert(const Record& record, std::initializer_list<Parameter> links) {
  const Shape& shape = *record.shape;
  std::vector<Parameter> cells(links);
  for (std::size_t i = 0; i < record.fields.size(); ++i) {
    const Record::Field& field = record.fields[i];
    if (const auto* text = std::get_if<std::string>(&field)) {
      cells.emplace_back(*text);
    } else if (const auto* number = std::get_if<std::int64_t>(&field)) {
      cells.emplace_back(*number);
    } else if (const auto* tree = std::get_if<Avt>(&field)) {
      cells.emplace_back(trees_.save_with_text(*tree));
    } else {
      cells.push_back(shape.columns[i].type == Column::Type::kFlag ? Parameter(0) : std::nullopt);
    }
  }
  const RowId id = database_.insert_row(statements(shape).insert, cells);
  for (const std::vector<Record>& list : record.part_lists) {
    for (const Record& part : list) insert(part, {Parameter(id)});
  }
}

void RecordStore::remove_where(const Shape& shape, const std::string& condition,
                               Parameter parameter) {
  for (const Shape* part : shape.parts) {
    remove_where(
        *part,
        concat(part->owner_column, " IN (SELECT id FROM ", shape.table, " WHERE ", condition, ')'),
        parameter);
  }
  database_.run(concat("DELETE FROM ", shape.table, " WHERE ", condition), {parameter});
}

void RecordStore::remove(std::string_view table, std::string_view key) {
  const Shape& shape = shape_of(table);
  remove_where(shape, concat('"', shape.columns.front().sql_name, "\" = ?"), key);
}

std::unordered_multiset<std::uint64_t> RecordStore::remove_file(const SectionShape& section,
                                                                RowId file) {
  std::unordered_multiset<std::uint64_t> hashes;
  for (const Shape* shape : section.records) {
    select(*shape, " WHERE file_id = ?", {file},
           [&](const Record& record) { hashes.insert(record.hash()); });
    remove_where(*shape, "file_id = ?", file);
  }
  return hashes;
}

void RecordStore::remove_orphans(const SectionShape& section) {
  for (const Shape& owner : section.tables) {
    for (const Shape* part : owner.parts) {
      database_.run(concat("DELETE FROM ", part->table, " WHERE ", part->owner_column,
                           " NOT IN (SELECT id FROM ", owner.table, ')'));
    }
  }
}

void RecordStore::copy_to(Stores& packed) {
  bool is_first = true;
  for (const SectionShape& section : section_shapes()) {
    const auto is_empty = [this](const Shape* shape) { return count(shape->table) == 0; };
    if (std::ranges::all_of(section.records, is_empty)) continue;
    packed.database.run_script(
        concat(std::exchange(is_first, false) ? schema::kRecords : "", section.schema()));
    RecordStore copies(packed);
    for (const Shape* shape : section.records) {
      for_each(shape->table, [&](Record& record) {
        record.place.clear();
        copies.insert(record, std::nullopt);
      });
    }
  }
}

}  // namespace lexkb
