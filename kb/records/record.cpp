#include "kb/records/record.hpp"

#include "kb/text/hash.hpp"
#include "kb/text/strings.hpp"

namespace lexkb {
namespace {

template <class T>
const T& value_or_empty(const Record::Field& field) {
  static const T kEmpty{};
  const T* value = std::get_if<T>(&field);
  return value != nullptr ? *value : kEmpty;
}

}  // namespace

const std::string& Record::text(std::string_view name) const {
  return value_or_empty<std::string>(field(name));
}

std::int64_t Record::number(std::string_view name) const {
  return value_or_empty<std::int64_t>(field(name));
}

const Avt& Record::tree(std::string_view name) const { return value_or_empty<Avt>(field(name)); }

Record& Record::set(std::string_view name, Field value) {
  const std::size_t column = shape->column_named(name);
  const Column::Type type = shape->columns[column].type;
  const bool is_absent =
      (type == Column::Type::kFlag && value_or_empty<std::int64_t>(value) == 0) ||
      (type == Column::Type::kTree && value_or_empty<Avt>(value).is_true());
  fields[column] = is_absent ? Field() : std::move(value);
  return *this;
}

const std::vector<Record>& Record::parts(std::string_view element) const {
  return part_lists[shape->part_named(element)];
}

Record& Record::add(std::string_view element) {
  const std::size_t part = shape->part_named(element);
  return part_lists[part].emplace_back(*shape->parts[part]);
}

std::string Record::where() const {
  return place.empty() ? concat(shape->element, ' ', quote(value_or_empty<std::string>(fields[0])))
                       : place;
}

std::uint64_t Record::hash() const {
  std::uint64_t hash = hash_mix(kHashSeed, shape->table);
  for (const Field& each : fields) {
    hash = hash_mix(hash_mix(hash, each.index()), value_or_empty<std::string>(each));
    hash = hash_mix(hash, static_cast<std::uint64_t>(value_or_empty<std::int64_t>(each)));
    hash = hash_mix(hash, value_or_empty<Avt>(each).hash());
  }
  for (const std::vector<Record>& list : part_lists) {
    for (const Record& part : list) hash = hash_mix(hash, part.hash());
  }
  return hash;
}

bool operator==(const Record& left, const Record& right) {
  return left.shape == right.shape && left.fields == right.fields &&
         left.part_lists == right.part_lists;
}

}  // namespace lexkb
