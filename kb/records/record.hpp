#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "kb/records/shape.hpp"
#include "lexkb/avt.hpp"

namespace lexkb {

/// A row of a section's table with the rows that are its parts; in XML, an element.
struct Record {
  /// A flag is a number.
  using Field = std::variant<std::monostate, std::string, std::int64_t, Avt>;

  explicit Record(const Shape& of) : shape(&of), fields(of.columns.size()) {}

  /// By the name of the table.
  explicit Record(std::string_view table) : Record(shape_of(table)) {}

  /// Fields go by their names in XML. One that is absent is empty, 0, false or `true`.
  [[nodiscard]] bool has(std::string_view name) const { return field(name).index() != 0; }
  [[nodiscard]] const std::string& text(std::string_view name) const;
  [[nodiscard]] std::int64_t number(std::string_view name) const;
  [[nodiscard]] bool flag(std::string_view name) const { return number(name) != 0; }
  [[nodiscard]] const Avt& tree(std::string_view name) const;

  /// A flag that is 0 and a tree that is `true` are absent.
  Record& set(std::string_view name, Field value);

  /// The parts that are such elements, in order.
  [[nodiscard]] const std::vector<Record>& parts(std::string_view element) const;
  Record& add(std::string_view element);

  /// For a message: its file and line, or else its element and key.
  [[nodiscard]] std::string where() const;

  /// Both leave out the place.
  [[nodiscard]] std::uint64_t hash() const;
  friend bool operator==(const Record& left, const Record& right);

  const Shape* shape;
  std::vector<Field> fields;
  std::vector<std::vector<Record>> part_lists{shape->parts.size()};
  std::string place;
  std::size_t line = 0;  ///< In the file that is being read, if any.

 private:
  [[nodiscard]] const Field& field(std::string_view name) const {
    return fields[shape->column_named(name)];
  }
};

/// A fault of one part of a record, so that import can name that part's line.
class RecordError : public Error {
 public:
  RecordError(const Record& part, const std::string& cause) : Error(cause), line(part.line) {}

  std::size_t line;
};

}  // namespace lexkb
