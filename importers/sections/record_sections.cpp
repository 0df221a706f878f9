#include <algorithm>

#include "importers/record_intake.hpp"
#include "importers/sections/common.hpp"
#include "importers/sections/sections.hpp"

namespace lexkb {
namespace {

const Shape& shape_for(const Element& element, const std::vector<const Shape*>& shapes) {
  const auto found = std::ranges::find(shapes, element.name, &Shape::element);
  if (found != shapes.end()) return **found;
  std::vector<std::string> names;
  names.reserve(shapes.size());
  for (const Shape* shape : shapes) names.push_back(concat('<', shape->element, '>'));
  element.fail_unexpected(names.empty() ? "no element here" : join(names, " or "));
}

Record::Field read_field(const Element& element, const Column& column) {
  switch (column.type) {
    case Column::Type::kFlag:
      return std::int64_t{element.choice(column.name, kYesNo)};
    case Column::Type::kNumber:
      return std::int64_t{element.number(column.name)};
    case Column::Type::kTree: {
      const Avt tree = element.blaming([&] { return Avt::parse(element.required(column.name)); });
      if (tree.is_false()) element.fail(concat(column.name, " cannot be false"));
      return tree;
    }
    case Column::Type::kText:
      break;
  }
  std::string text = element.required(column.name);
  if (!column.choices.empty() && std::ranges::count(column.choices, text) == 0)
    element.fail(
        concat(column.name, '=', quote(text), " must be one of: ", join(column.choices, ", ")));
  return text;
}

Record read_record(const Element& element, const Shape& shape) {
  for (const auto& [name, value] : element.attributes) {
    if (std::ranges::count(shape.columns, name, &Column::name) > 0) continue;
    std::vector<std::string_view> names;
    for (const Column& column : shape.columns) names.push_back(column.name);
    element.fail(concat('<', element.name, "> has no attribute ", quote(name), "; it may have ",
                        join(names, ", ")));
  }
  Record record(shape);
  record.line = element.line;
  for (const Column& column : shape.columns) {
    if (column.is_required || element.find(column.name))
      record.set(column.name, read_field(element, column));
  }
  for (const Element& child : element.parts()) {
    const Shape& part = shape_for(child, shape.parts);
    record.add(part.element) = read_record(child, part);
  }
  return record;
}

void write_record(XmlWriter& xml, const Record& record) {
  const Shape& shape = *record.shape;
  const std::string element(shape.element);
  xml.open(element.c_str());
  for (const Column& column : shape.columns) {
    if (!record.has(column.name) && !column.is_required) continue;
    const std::string name(column.name);
    using enum Column::Type;
    xml.attribute(name.c_str(), column.type == kFlag     ? "yes"
                                : column.type == kNumber ? std::to_string(record.number(name))
                                : column.type == kTree   ? record.tree(name).to_string()
                                                         : record.text(name));
  }
  for (const std::vector<Record>& list : record.part_lists) {
    for (const Record& part : list) write_record(xml, part);
  }
  xml.close();
}

}  // namespace

void read_record_section(ImportJob& job, TextReader& file) {
  const SectionShape& section = section_named(job.figures().format);
  RecordIntake intake(job, file, section.name);
  read_xml_records(
      file,
      [&](const Element& root) {
        if (root.name != section.name) root.fail_unexpected(concat('<', section.name, '>'));
        read_language(job, root);
      },
      [&](const Element& element) {
        intake.take(read_record(element, shape_for(element, section.records)), element.line);
      });
  intake.finish();
}

void write_record_sections(Stores& stores, const std::filesystem::path& folder, Paths& written) {
  RecordStore store(stores);
  for (const SectionShape& section : section_shapes()) {
    const auto is_empty = [&](const Shape* shape) { return store.count(shape->table) == 0; };
    if (std::ranges::all_of(section.records, is_empty)) continue;
    const std::string root(section.name);
    XmlWriter xml(folder / (root + ".xml"));
    begin_section(xml, stores, root.c_str(), "sourceLanguage");
    for (const Shape* shape : section.records)
      store.for_each(shape->table, [&](const Record& record) { write_record(xml, record); });
    written.push_back(xml.close().finish());
  }
}

}  // namespace lexkb
