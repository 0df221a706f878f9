#include "importers/record_intake.hpp"

#include <algorithm>

#include "query/check/well_formed_records.hpp"

namespace lexkb {

RecordIntake::RecordIntake(ImportJob& job, const TextReader& file, std::string_view section)
    : job_(job), file_(file), store_(job.stores()) {
  std::error_code is_a_pipe;
  const std::filesystem::path path = std::filesystem::canonical(file.name(), is_a_pipe);
  file_id_ = store_.file_id(is_a_pipe ? file.name() : path.string());
  store_.remove_orphans(section_named(section));
  if (!job.options().replace) return;
  job.writer().note_garbage();
  if (!is_a_pipe) earlier_ = store_.remove_file(section_named(section), file_id_);
}

void RecordIntake::take(Record record, std::size_t line) {
  record.place = std::filesystem::path(file_.place(line)).filename().string();
  try {
    require_well_formed(record);
    store(record);
  } catch (const PlacedError&) {
    throw;
  } catch (const RecordError& error) {
    file_.fail_at(error.line > 0 ? error.line : line, error.what());
  } catch (const Error& error) {
    file_.fail_at(line, error.what());
  }
  job_.report_progress(file_);
}

void RecordIntake::store(const Record& record) {
  const Shape& shape = *record.shape;
  const std::string& key = record.text(shape.columns.front().name);
  const std::vector<Record> namesakes = store_.find(shape.table, key);
  if (std::ranges::count(namesakes, record) > 0) {
    ++job_.figures().known;
    return;
  }
  if (shape.columns.front().is_unique) {
    const bool given_twice = !job_.own_records().insert(concat(shape.table, ' ', key)).second;
    if (!namesakes.empty()) {
      if (given_twice || !job_.options().replace) {
        fail("there is another ", shape.element, ' ', quote(key), ", from ", namesakes[0].where(),
             given_twice ? "" : "; --replace takes this one");
      }
      store_.remove(shape.table, key);
      ++job_.figures().removed;
    }
  }
  store_.insert(record, file_id_);
  const auto earlier = earlier_.find(record.hash());
  ++(earlier == earlier_.end() ? job_.figures().added : job_.figures().known);
  if (earlier != earlier_.end()) earlier_.erase(earlier);
}

}  // namespace lexkb
